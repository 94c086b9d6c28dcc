package meb.io.reader;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import meb.io.format.Extract;
import meb.io.format.Heading;
import meb.io.format.Records;
import meb.io.format.ReferenceSystem;
import meb.io.format.Role;
import meb.io.format.Sheet;
import meb.io.format.Sheets;
import meb.io.text.Row;
import meb.model.InputException;
import meb.text.Figures;

/** The nodes and edges of a graph file, as two tables. */
final class Graph {
  private static final int MOST_EDGES = 250_000;

  final Records nodes = new Records("id");

  private final Records edges = new Records("source", "target").ofLinks();
  private final Map<String, Boolean> values = new HashMap<>();
  private int edgeCount;

  /**
   * Whether the edge is kept: beside nodes with positions, there may be more than could be held.
   */
  boolean addEdge(int line, String source, String target) {
    if (++edgeCount > 4 * MOST_EDGES) {
      throw new InputException("line " + line + ": a graph can have at most a million edges");
    }
    if (edgeCount <= MOST_EDGES) {
      edges.add(line, source, target);
    }
    return edgeCount <= MOST_EDGES;
  }

  void putOnEdge(String heading, String value) {
    // Only what could be a link's value is worth its memory.
    if (values.computeIfAbsent(heading, Graph::isValue)) {
      edges.put(heading, value);
    }
  }

  private static boolean isValue(String name) {
    Heading heading = Heading.of(name);
    return name.equals("value")
        || Role.PDR.fits(heading)
        || Role.LINK_VALUES.stream().anyMatch(role -> role.fits(heading));
  }

  Extract toExtract(boolean directed) {
    if (nodes.size() == 0) {
      throw new InputException("this graph has no nodes");
    }
    Sheet sheet = PointColumn.splitIfAny(nodes.toSheet());
    // A graph's own ids are mostly mere counters; what people named a node is its label.
    int label = sheet.header().orElseThrow().cells().indexOf("label");
    boolean labelled =
        label >= 0
            && Sheets.body(sheet)
                    .map(row -> row.cell(label))
                    .filter(cell -> !cell.isEmpty())
                    .distinct()
                    .count()
                == nodes.size();
    Extract extract =
        Extract.of(
            new Extract.Nodes(
                sheet, Map.of(Role.ID, labelled ? label : 0), ReferenceSystem.DRAWING));
    if (edgeCount == 0 || edgeCount > MOST_EDGES) {
      return extract.notingIf(
          edgeCount > 0, "Its " + Figures.count(edgeCount, "edge") + " are too many to be used.");
    }
    // Edges name their ends by id, and the nodes may go by their labels.
    Map<String, String> names = new LinkedHashMap<>();
    Sheets.body(sheet).forEach(row -> names.put(row.cell(0), row.cell(labelled ? label : 0)));
    Sheet links = edges.toSheet();
    for (Row edge : links.grid()) {
      edge.cells().subList(0, 2).replaceAll(id -> names.getOrDefault(id, id));
    }
    return extract.with(new Extract.Links(links, !directed, List.copyOf(names.values())));
  }
}
