package meb.io.reader;

import java.util.List;
import java.util.Locale;
import meb.io.format.Part;
import meb.io.format.Reading;
import meb.io.text.Archive;
import meb.io.text.Grid;
import meb.io.text.Packing;
import meb.io.text.Row;
import meb.io.text.Text;
import meb.io.text.Workbook;
import meb.io.text.Xml;
import meb.model.InputException;

/** Tells a network file's format by its content, and hands it to its reader. */
public final class Formats {
  private static final int LONGEST_FENCED = 8 << 20;

  private Formats() {}

  /** Whether the text is a saved document, which holds more than a network. */
  public static boolean isDocument(Text text) {
    return text.head().startsWith("{") && text.contains("\"formatVersion\"");
  }

  /** The tables in a file that is not gzipped. */
  public static List<Part> parts(byte[] bytes, Reading reading) {
    if (!Packing.isZip(bytes)) {
      return parts(new Text(bytes), reading);
    }
    return Workbook.tabs(bytes)
        .map(
            tabs ->
                tabs.stream()
                    .map(
                        tab ->
                            new Part(
                                tab.name(),
                                tab.hidden(),
                                () -> GridReader.read(tab.grid().get(), reading)))
                    .toList())
        .orElseGet(() -> partsOfZip(new Archive(bytes, Packing.MAX_BYTES), reading));
  }

  /** Each test for a word spares other files the loading of a reader. */
  public static List<Part> parts(Text text, Reading reading) {
    String head = text.head();
    if (head.startsWith("```") && text.size() < LONGEST_FENCED) {
      // As copied from a chat or a README.
      return parts(Text.of(text.whole().replaceAll("`{3,}+\\w*+", " ")), reading);
    }
    if (head.startsWith("<") && head.matches("(?s)<[?!\\p{Alpha}].*")) {
      return Xml.read(text, xml -> partsOfXml(xml, reading));
    }
    if (head.startsWith("{") && K7.recognises(head)) {
      return Part.only(K7.read(text));
    }
    if (head.contains("{") && JsonRecords.recognises(head)) {
      return GeoJson.recognises(text)
          ? Part.only(GeoJson.read(text))
          : JsonRecords.read(text, reading);
    }
    if (text.contains("_SECTION", "_section", "_Section") && Tsplib.recognises(text)) {
      return Part.only(Tsplib.read(text));
    }
    if (text.contains("X_") && Ns2Scenario.recognises(text)) {
      return Part.only(Ns2Scenario.read(text));
    }
    if (text.contains(".initial", ".xCoor", "obility.x", "[General]")
        && OmnetIni.recognises(text)) {
      return OmnetIni.read(text);
    }
    if (text.contains("linkCosts", "[|", "array2d") && MiniZinc.recognises(text)) {
      return Part.only(MiniZinc.read(text));
    }
    if (head.contains("graph") && Gml.recognises(head)) {
      return Part.only(Gml.read(text));
    }
    if (head.contains("XCOORD") && Solomon.recognises(head)) {
      return Part.only(Solomon.read(text));
    }
    if ((head.contains("(") || head.contains("[") || head.contains("{"))
        && Literals.recognises(head)) {
      return Literals.read(text, reading);
    }
    List<Row> first = text.contentLines().limit(Grid.SAMPLE).toList();
    if (Tossim.recognises(first)) {
      return Part.only(Tossim.read(text));
    }
    if (text.contains(">") && Castalia.recognises(first)) {
      return Part.only(Castalia.read(text));
    }
    if (reading.table() == Reading.Table.AUTO && BonnMotion.recognises(first)) {
      return Part.only(BonnMotion.read(text));
    }
    return Part.only(GridReader.read(text, reading));
  }

  private static List<Part> partsOfXml(Xml xml, Reading reading) {
    return switch (xml.name()) {
      case "simconf" -> Part.only(Cooja.read(xml));
      case "kml", "Document", "Folder", "Placemark" -> Part.only(Kml.read(xml));
      case "gpx" -> Part.only(Gpx.read(xml));
      case "graphml" -> Part.only(GraphMl.read(xml));
      case "anim" -> Part.only(NetAnim.read(xml));
      default -> RecordLists.in(Element.of(xml), "XML", reading);
    };
  }

  /** A KMZ file is its KML; any other zip must hold just one file. */
  private static List<Part> partsOfZip(Archive archive, Reading reading) {
    List<String> names = archive.names();
    List<String> maps =
        names.stream().filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".kml")).toList();
    if (maps.isEmpty() && names.size() != 1) {
      throw new InputException(
          "this zip file is no .xlsx or .ods workbook and no KMZ; unpack it, or save the sheet as"
              + " CSV");
    }
    if (maps.size() <= 1) {
      return parts(new Text(archive.unpack((maps.isEmpty() ? names : maps).get(0))), reading);
    }
    return maps.stream()
        .map(
            name ->
                new Part(name, false, () -> Xml.read(new Text(archive.unpack(name)), Kml::read)))
        .toList();
  }
}
