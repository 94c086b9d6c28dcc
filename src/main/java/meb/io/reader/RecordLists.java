package meb.io.reader;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import meb.io.format.Extract;
import meb.io.format.Heading;
import meb.io.format.Part;
import meb.io.format.Reading;
import meb.io.format.Records;
import meb.io.format.ReferenceSystem;
import meb.io.format.Sheet;
import meb.io.format.Sheets;
import meb.io.text.Grid;
import meb.io.text.Row;
import meb.model.InputException;

/** Finds the lists of records in a tree of JSON or XML, and makes a table of each. */
final class RecordLists {
  private static final int MOST_LISTS = 50;
  private static final int MOST_CELLS = 6_000_000;
  private static final String KEYED = "*";

  private final Map<String, List<Element>> lists = new LinkedHashMap<>();
  private final Map<String, Grid> grids = new LinkedHashMap<>();

  private record Table(String name, Sheet sheet, int size) {
    boolean hasPositions() {
      Row header = sheet.header().orElseThrow();
      return !isLinks()
          && (Sheet.namesCoordinates(header)
              || header.cells().stream().anyMatch(cell -> cell.endsWith("." + Heading.FIRST)));
    }

    boolean isLinks() {
      return Sheets.namesLinks(sheet.header().orElseThrow());
    }

    boolean isCalledNodes() {
      return name.toLowerCase(Locale.ROOT).matches(".*(node|mote|vertex|vertices)s?");
    }
  }

  private RecordLists() {}

  /** The lists of nodes with positions; failing those, lists of links; failing those, any. */
  static List<Part> in(Element root, String language, Reading reading) {
    RecordLists found = new RecordLists();
    found.search(root, "");
    List<Table> tables = found.tables();
    Optional<Table> links = tables.stream().filter(Table::isLinks).findFirst();
    boolean bothWays = root.get("directed").text().equals("false");
    List<Part> parts = new ArrayList<>();
    for (Table table : tables.stream().filter(Table::hasPositions).toList()) {
      Extract nodes = Extract.of(new Extract.Nodes(table.sheet, systemOf(root)));
      parts.add(
          part(
              table.name,
              links
                  .map(list -> nodes.with(new Extract.Links(list.sheet, bothWays, List.of())))
                  .orElse(nodes),
              root));
    }
    if (parts.isEmpty()) {
      List<String> ids =
          tables.stream()
              .filter(table -> table.isCalledNodes() && !table.isLinks())
              .limit(1)
              .flatMap(RecordLists::ids)
              .toList();
      tables.stream()
          .filter(Table::isLinks)
          .forEach(
              table ->
                  parts.add(
                      part(
                          table.name,
                          Extract.of(new Extract.Links(table.sheet, bothWays, ids)),
                          root)));
    }
    if (parts.isEmpty()) {
      found.grids.forEach(
          (name, grid) ->
              parts.add(
                  new Part(name, false, () -> withSource(GridReader.read(grid, reading), root))));
      tables.forEach(
          table -> parts.add(part(table.name, GridReader.ofRecords(table.sheet, reading), root)));
    }
    if (parts.isEmpty()) {
      throw new InputException(
          "found no list of nodes or links in this "
              + language
              + (language.equals("JSON")
                  ? "; for a saved document, formatVersion is missing"
                  : ""));
    }
    return parts;
  }

  private static Stream<String> ids(Table table) {
    int column = table.sheet.header().orElseThrow().cells().indexOf("id");
    return column < 0 ? Stream.empty() : Sheets.body(table.sheet).map(row -> row.cell(column));
  }

  private static Part part(String name, Extract extract, Element root) {
    return new Part(name, false, () -> withSource(extract, root));
  }

  private static Extract withSource(Extract extract, Element root) {
    return Stream.of("source", "initialNode", "root")
        .map(key -> root.get(key).text())
        .filter(id -> !id.isEmpty())
        .findFirst()
        .map(extract::withSource)
        .orElse(extract);
  }

  private static ReferenceSystem systemOf(Element root) {
    return Stream.of(
            root.get("spatialReference").get("latestWkid"),
            root.get("spatialReference").get("wkid"),
            root.get("crs").get("properties").get("name"),
            root.get("crs"),
            root.get("srid"),
            root.get("epsg"))
        .map(Element::text)
        .filter(name -> !name.isEmpty())
        .findFirst()
        .map(ReferenceSystem::named)
        .orElse(ReferenceSystem.DRAWING);
  }

  private void search(Element element, String path) {
    if (lists.size() + grids.size() > MOST_LISTS) {
      return;
    }
    String name = path.isEmpty() ? "the list" : path;
    List<Element> arrays = element.children().stream().filter(Element::isArrayOfValues).toList();
    // Arrays in an array are rows; so are "x": [...] and "y": [...], or "a": [1, 2].
    if (arrays.size() > 1
        && !grids.containsKey(name)
        && !lists.containsKey(name)
        && !lists.containsKey(name + KEYED)) {
      grids.put(name, rows(arrays));
    }
    Map<String, List<Element>> groups = new LinkedHashMap<>();
    boolean keyed = isKeyed(element);
    for (Element child : element.children()) {
      if (!child.isLeaf() && !child.isArrayOfValues()) {
        groups
            .computeIfAbsent(keyed ? KEYED : child.name(), unused -> new ArrayList<>())
            .add(child);
      }
    }
    groups.forEach(
        (key, members) -> {
          String inner =
              key.isEmpty() || key.equals(KEYED) ? path : path.isEmpty() ? key : path + "." + key;
          String listName = (inner.isEmpty() ? name : inner) + (key.equals(KEYED) ? KEYED : "");
          if (!members.get(0).isArray()
              && (members.size() > 1
                  || key.isEmpty()
                  || lists.containsKey(listName)
                  || key.equals("node"))) {
            lists.computeIfAbsent(listName, unused -> new ArrayList<>()).addAll(members);
          }
          members.forEach(member -> search(member, inner));
        });
  }

  private static Grid rows(List<Element> arrays) {
    List<Row> rows = new ArrayList<>();
    for (Element array : arrays) {
      Stream<String> label = Stream.of(array.name()).filter(key -> !key.isEmpty());
      rows.add(
          new Row(rows.size() + 1, Stream.concat(label, array.asRow().cells().stream()).toList()));
    }
    return rows::iterator;
  }

  /** Whether it is an object of like records, each under its id. */
  private static boolean isKeyed(Element element) {
    List<Element> members = element.children();
    if (members.size() < 2
        || element.isArray()
        || members.stream().anyMatch(member -> member.isArray() || !member.text().isEmpty())
        || members.stream().map(Element::name).distinct().count() < members.size()) {
      return false;
    }
    Set<String> fields =
        members.get(0).children().stream().map(Element::name).collect(Collectors.toSet());
    return 2
            * members.stream()
                .skip(1)
                .filter(
                    member ->
                        member.children().stream().map(Element::name).anyMatch(fields::contains))
                .count()
        >= members.size();
  }

  /** Those that are called nodes come first, and then the longest. */
  private List<Table> tables() {
    List<Table> tables = new ArrayList<>();
    int values = 0;
    for (Map.Entry<String, List<Element>> list : lists.entrySet()) {
      boolean keyed = list.getKey().endsWith(KEYED);
      Records records = (keyed ? new Records("key") : new Records()).ofLinks();
      for (Element member : list.getValue()) {
        records.add(member.line(), keyed ? new String[] {member.name()} : new String[0]);
        member.flattenInto(records, "");
      }
      Sheet sheet = records.toSheet();
      values += records.size() * sheet.width();
      if (values > MOST_CELLS) {
        throw new InputException("the file holds more than a network of 20,000 nodes could");
      }
      if (sheet.width() > 0) {
        tables.add(
            new Table(
                list.getKey().replace(KEYED, ""), PointColumn.splitIfAny(sheet), records.size()));
      }
    }
    tables.sort(
        Comparator.comparing((Table table) -> !table.isCalledNodes())
            .thenComparing(table -> -table.size));
    return tables;
  }
}
