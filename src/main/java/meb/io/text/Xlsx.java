package meb.io.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import meb.model.InputException;
import meb.text.Decimals;

/** Reads the values in an Excel workbook. Formulas are never worked out. */
final class Xlsx {
  static final String WORKBOOK = "xl/workbook.xml";

  private static final int MOST_STRINGS = 1_000_000;
  private static final int MOST_SHEETS = 1_000;

  private final Archive archive;
  private final List<String> strings = new ArrayList<>();
  private final CellCollector cells = new CellCollector();
  private long row;
  private long column;

  private Xlsx(Archive archive) {
    this.archive = archive;
  }

  static List<Workbook.Tab> tabs(Archive archive) {
    return new Xlsx(archive).tabs();
  }

  private List<Workbook.Tab> tabs() {
    Map<String, String> parts = new HashMap<>();
    forEach(
        "xl/_rels/workbook.xml.rels",
        "Relationship",
        xml -> {
          String target = xml.attribute("Target");
          String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
          parts.put(
              xml.attribute("Type").endsWith("/sharedStrings") ? "" : xml.attribute("Id"), part);
          requireAtMost(parts.size(), 10 * MOST_SHEETS);
        });
    String shared = parts.getOrDefault("", "xl/sharedStrings.xml");
    if (archive.has(shared)) {
      forEach(
          shared,
          "si",
          xml -> {
            strings.add(richText(xml));
            requireAtMost(strings.size(), MOST_STRINGS);
          });
    }
    List<Workbook.Tab> tabs = new ArrayList<>();
    forEach(
        WORKBOOK,
        "sheet",
        xml -> {
          String part = parts.getOrDefault(xml.attribute("id"), "");
          tabs.add(
              new Workbook.Tab(
                  xml.attribute("name"),
                  xml.attribute("state").endsWith("idden"),
                  () -> sheet(part)));
          requireAtMost(tabs.size(), MOST_SHEETS);
        });
    return tabs;
  }

  private static void requireAtMost(int count, int most) {
    if (count > most) {
      throw CellCollector.tooLarge();
    }
  }

  private void forEach(String part, String element, Consumer<Xml> action) {
    Xml.read(
        new Text(archive.unpack(part)),
        xml -> {
          xml.forEachDescendant(
              name -> {
                if (name.equals(element)) {
                  action.accept(xml);
                }
              });
          return xml;
        });
  }

  private Grid sheet(String part) {
    row = 0;
    forEach(
        part,
        "row",
        xml -> {
          row = (long) Decimals.parse(xml.attribute("r")).orElse(row + 1.0);
          column = -1;
          xml.forEachChild(name -> cell(xml));
          cells.endRow(row, 1);
        });
    return cells.endSheet();
  }

  private void cell(Xml xml) {
    String place = xml.attribute("r");
    long number = 0;
    for (int at = 0; at < Math.min(4, place.length()) && place.charAt(at) >= 'A'; at++) {
      number = 26 * number + (place.charAt(at) - 'A' + 1);
    }
    column = number > 0 ? number - 1 : column + 1;
    String type = xml.attribute("t");
    xml.forEachChild(
        name -> {
          if (name.equals("is")) {
            cells.put(column, 1, richText(xml));
          } else if (name.equals("f")) {
            // Its value follows and replaces it, unless the workbook was never calculated.
            cells.put(column, 1, type.equals("str") ? "" : "=" + xml.text());
          } else if (name.equals("v")) {
            cells.put(column, 1, value(type, xml.text()));
          }
        });
  }

  private String value(String type, String stored) {
    return switch (type) {
      case "", "n" -> CellCollector.number(stored);
      case "b" -> Boolean.toString(stored.equals("1"));
      case "s" -> sharedString(stored);
      case "str", "inlineStr", "d", "e" -> stored;
      default -> throw new InputException("row " + row + ": a cell is of no known type");
    };
  }

  private String sharedString(String stored) {
    double index = Decimals.parse(stored).orElse(-1);
    if (index < 0 || index >= strings.size()) {
      throw new InputException("row " + row + ": the workbook lacks the text of a cell");
    }
    return strings.get((int) index);
  }

  /** Without the hints on pronunciation. */
  private static String richText(Xml xml) {
    return xml.text(
        name -> {
          if (name.equals("rPh")) {
            xml.skip();
          }
        });
  }
}
