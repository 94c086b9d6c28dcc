package meb.io.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import meb.text.Decimals;

/** Reads the values in an OpenDocument spreadsheet. */
final class Ods {
  static final String CONTENT = "content.xml";

  private static final int MOST_SHEETS = 1_000;

  private final Xml xml;
  private final CellCollector cells = new CellCollector();
  private final Set<String> hidingStyles = new HashSet<>();
  private final List<Workbook.Tab> tabs = new ArrayList<>();
  private String style = "";
  private long row;
  private long column;

  private Ods(Xml xml) {
    this.xml = xml;
  }

  static List<Workbook.Tab> tabs(Archive archive) {
    return Xml.read(new Text(archive.unpack(CONTENT)), xml -> new Ods(xml).tabs());
  }

  private List<Workbook.Tab> tabs() {
    xml.forEachDescendant(
        name -> {
          if (name.equals("style")) {
            style = xml.attribute("name");
          } else if (name.equals("table-properties") && xml.attribute("display").equals("false")) {
            hidingStyles.add(style);
          } else if (name.equals("table")) {
            table();
          }
          if (tabs.size() + hidingStyles.size() > MOST_SHEETS) {
            throw CellCollector.tooLarge();
          }
        });
    return tabs;
  }

  private void table() {
    String title = xml.attribute("name");
    boolean hidden =
        hidingStyles.contains(xml.attribute("style-name"))
            || xml.attribute("display").equals("false");
    row = 1;
    xml.forEachDescendant(
        name -> {
          if (name.equals("table-row")) {
            long repeats = repeats("number-rows-repeated");
            column = 0;
            xml.forEachChild(cell -> cell());
            cells.endRow(row, repeats);
            row += repeats;
          }
        });
    Grid grid = cells.endSheet();
    tabs.add(new Workbook.Tab(title, hidden, () -> grid));
  }

  /** A number is taken as it is stored, and not as it is shown. */
  private void cell() {
    long repeats = repeats("number-columns-repeated");
    String number = xml.attribute("value");
    String truth = xml.attribute("boolean-value");
    StringJoiner shown = new StringJoiner(" ");
    xml.forEachChild(
        name -> {
          if (name.equals("p") && shown.length() < 1_000) {
            shown.add(xml.text());
          }
        });
    cells.put(
        column,
        repeats,
        !number.isEmpty()
            ? CellCollector.number(number)
            : truth.isEmpty() ? shown.toString() : truth);
    column += repeats;
  }

  private long repeats(String attribute) {
    return Math.max(1, (int) Decimals.parse(xml.attribute(attribute)).orElse(1));
  }
}
