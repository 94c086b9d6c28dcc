package meb.io;

import static meb.model.BroadcastTree.NONE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import meb.io.text.Row;
import meb.io.text.Text;
import meb.model.BroadcastTree;
import meb.model.InputException;
import meb.model.Network;
import meb.solve.Result;
import meb.text.Decimals;

/** Reads someone else's solution to a network: a parent or a power for each node. */
public final class SolutionFile {
  private static final Set<String> NO_PARENT = Set.of("", "-", "-1", "null", "none");

  /** Printed powers are rounded, so one that is this little short still reaches. */
  private static final double ROUNDING = 1e-6;

  private final Network network;
  private final Map<String, Integer> indices = new HashMap<>();

  /** What the file gives for each node. */
  public enum Kind {
    PARENTS,
    POWERS
  }

  /**
   * A solution's tree, and the energy that it spends, which for powers may be more than that needs.
   */
  public record Solution(BroadcastTree tree, double energy) {
    public Result asResult() {
      return Result.of(tree, "imported");
    }
  }

  private SolutionFile(Network network) {
    this.network = network;
    for (int node = 0; node < network.size(); node++) {
      indices.put(network.node(node).id(), node);
    }
  }

  /** Without a {@code kind}, the file's header or its values must tell. */
  public static Solution read(Path file, Network network, Optional<Kind> kind) {
    try {
      return new SolutionFile(network).parse(Inputs.text(file), kind);
    } catch (InputException e) {
      throw e.at(file.toString());
    }
  }

  private Solution parse(Text text, Optional<Kind> given) {
    if (text.head().startsWith("{")) {
      return fromParents(byNode(rowsOf(DocumentJson.parse(text).tree())));
    }
    List<Row> rows = split(text);
    Optional<Kind> headed = rows.stream().findFirst().flatMap(SolutionFile::kindInHeader);
    boolean pairs = headed.isPresent() && rows.remove(0).cells().size() > 1;
    boolean oneLine = !pairs && rows.size() == 1 && network.size() > 1;
    List<Row> values = byNode(oneLine ? oneRowEach(rows.get(0)) : rows);
    return given.or(() -> headed).orElseGet(() -> guess(values)) == Kind.PARENTS
        ? fromParents(values)
        : fromPowers(values);
  }

  private static List<Row> rowsOf(BroadcastTree tree) {
    List<Row> rows = new ArrayList<>();
    for (int node = 0; node < tree.network().size(); node++) {
      String parent = tree.parent(node) == NONE ? "" : tree.network().node(tree.parent(node)).id();
      rows.add(new Row(1, List.of(tree.network().node(node).id(), parent)));
    }
    return rows;
  }

  private static List<Row> oneRowEach(Row row) {
    return row.cells().stream().map(cell -> new Row(row.line(), List.of(cell))).toList();
  }

  private static Optional<Kind> kindInHeader(Row row) {
    String last = row.cells().get(row.cells().size() - 1).toLowerCase(Locale.ROOT);
    return last.matches("parents?")
        ? Optional.of(Kind.PARENTS)
        : last.matches("powers?") ? Optional.of(Kind.POWERS) : Optional.empty();
  }

  /** One row of one cell for each node, in node order; an empty cell for a node left out. */
  private List<Row> byNode(List<Row> rows) {
    if (rows.stream().allMatch(row -> row.cells().size() == 1)) {
      if (rows.size() != network.size()) {
        throw new InputException(
            "it has %d values, but %s has %d nodes"
                .formatted(rows.size(), network.name(), network.size()));
      }
      return rows;
    }
    Row[] values = new Row[network.size()];
    Row absent = new Row(0, List.of(""));
    Arrays.fill(values, absent);
    for (Row row : rows) {
      int node = index(row, row.cells().get(0));
      if (row.cells().size() > 2 || !values[node].equals(absent)) {
        throw row.error("expected one line of 'id parent' or 'id power' for each node");
      }
      values[node] = new Row(row.line(), List.of(row.cells().size() > 1 ? row.cells().get(1) : ""));
    }
    return List.of(values);
  }

  private Kind guess(List<Row> values) {
    String ofSource = value(values.get(network.source()));
    if (NO_PARENT.contains(ofSource.toLowerCase(Locale.ROOT))
        || Decimals.parse(ofSource).orElse(0) <= 0) {
      return Kind.PARENTS;
    }
    if (ofSource.equals(network.node(network.source()).id())
        && values.stream().allMatch(row -> indices.containsKey(value(row)))) {
      throw new InputException(
          "the values could be parents or powers; put 'parent' or 'power' on the first line");
    }
    return Kind.POWERS;
  }

  private Solution fromParents(List<Row> values) {
    int[] parents = new int[network.size()];
    for (int node = 0; node < parents.length; node++) {
      String id = value(values.get(node));
      boolean none = !indices.containsKey(id) && NO_PARENT.contains(id.toLowerCase(Locale.ROOT));
      parents[node] =
          none || (node == network.source() && index(values.get(node), id) == node)
              ? NONE
              : index(values.get(node), id);
    }
    BroadcastTree tree = BroadcastTree.of(network, parents);
    return new Solution(tree, tree.energy());
  }

  private Solution fromPowers(List<Row> values) {
    double[] powers = values.stream().mapToDouble(SolutionFile::power).toArray();
    return new Solution(
        BroadcastTree.ofPowers(network, node -> powers[node] * (1 + ROUNDING)),
        Arrays.stream(powers).sum());
  }

  private static double power(Row row) {
    OptionalDouble power = value(row).isEmpty() ? OptionalDouble.of(0) : Decimals.parse(value(row));
    if (power.orElse(-1) < 0) {
      throw row.error("'" + value(row) + "' is not a power of 0 or more");
    }
    return power.orElseThrow();
  }

  private int index(Row row, String id) {
    Integer index = indices.get(id);
    if (index == null) {
      throw row.error(network.name() + " has no node with the id " + id);
    }
    return index;
  }

  private static String value(Row row) {
    return row.cells().get(0);
  }

  /** A comma separates values, unless something else does: then it marks decimals. */
  private static List<Row> split(Text text) {
    List<Row> rows = new ArrayList<>();
    for (Row row : text.contentLines().limit(Network.MAX_NODES + 3).toList()) {
      if (row.cell(0).matches("[^;\\t]*,[^,;\\t ]*")
          && !row.cell(0).matches(".*\\[.*,.*|.*]|\\S+ \\d+,\\d+")) {
        // Plain CSV, whose ids may hold spaces and quotes.
        rows.add(
            new Row(
                row.line(),
                Csv.cells(row.cell(0), ',').stream().map(String::strip).map(Csv::untext).toList()));
        continue;
      }
      String line = row.cell(0).replaceAll("[\"\\[\\]]", "").strip();
      if (line.isEmpty()) {
        continue;
      }
      String separator =
          line.contains(";")
              ? ";"
              : line.contains("\t")
                  ? "\t"
                  : line.contains(", ") || !line.contains(" ") ? "," : " +";
      rows.add(
          new Row(
              row.line(),
              Stream.of(line.split(separator, -1)).map(String::strip).map(Csv::untext).toList()));
    }
    return rows;
  }
}
