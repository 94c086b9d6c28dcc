package meb.teach.task;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.model.BroadcastTree;
import meb.report.Cell;
import meb.report.Table;
import meb.teach.PowerDegrees;

/** A small table of givens or of working. Its first row and its first column are headings. */
public record SumTable(String title, List<List<String>> rows) {
  /** A heading, and then a cell for each of the nodes. */
  static List<String> row(String heading, List<Integer> nodes, Function<Integer, String> cell) {
    return Stream.concat(Stream.of(heading), nodes.stream().map(cell)).toList();
  }

  static SumTable of(String title, List<String> headings, Stream<List<String>> rows) {
    return new SumTable(title, Stream.concat(Stream.of(headings), rows).toList());
  }

  /** With its numbers as numbers, so that a spreadsheet can work with them. */
  public Table forExport() {
    return new Table(
        title,
        "",
        rows.get(0),
        rows.stream()
            .skip(1)
            .map(row -> new Table.Row(row.stream().map(SumTable::cell).toList()))
            .toList());
  }

  private static Cell cell(String text) {
    if (text.matches("−?\\d[\\d,]*(\\.\\d+)?")) {
      return Cell.number(text, Double.parseDouble(text.replace('−', '-').replace(",", "")));
    }
    return text.equals("·") ? Cell.EMPTY : Cell.text(text);
  }

  public static SumTable places(BroadcastTree tree) {
    Sums sums = new Sums(tree);
    List<Integer> nodes = sums.living();
    return new SumTable(
        "Places",
        List.of(
            row("", nodes, sums::id),
            row("x, across", nodes, node -> Sums.number(tree.network().node(node).x())),
            row("y, up", nodes, node -> Sums.number(tree.network().node(node).y()))));
  }

  public static SumTable costs(BroadcastTree tree) {
    Sums sums = new Sums(tree);
    List<Integer> nodes = sums.living();
    return of(
        "What each link costs",
        row("", nodes, sums::id),
        nodes.stream()
            .map(
                from ->
                    row(
                        sums.id(from),
                        nodes,
                        to -> {
                          double cost = tree.network().cost(from, to);
                          return from.equals(to) || Double.isInfinite(cost)
                              ? "·"
                              : Sums.number(cost);
                        })));
  }

  public static SumTable powers(BroadcastTree tree) {
    Sums sums = new Sums(tree);
    List<Integer> nodes = sums.living();
    return new SumTable(
        "The tree",
        List.of(
            row("", nodes, sums::id),
            row(
                "Parent",
                nodes,
                node -> tree.parent(node) == BroadcastTree.NONE ? "·" : sums.id(tree.parent(node))),
            row("Pays", nodes, node -> Sums.number(tree.power(node)))));
  }

  /** What each of a node's power degrees reaches and costs. */
  public static SumTable rings(BroadcastTree tree, int node) {
    Sums sums = new Sums(tree);
    PowerDegrees rings = PowerDegrees.of(tree.network(), node);
    List<Integer> degrees = IntStream.rangeClosed(0, rings.most()).boxed().toList();
    return new SumTable(
        "The degrees of " + sums.id(node),
        List.of(
            row("Degree", degrees, Object::toString),
            row(
                "As far as",
                degrees,
                degree -> degree == 0 ? "·" : sums.id(rings.others().get(degree - 1))),
            row("Pays", degrees, degree -> Sums.number(rings.price(degree)))));
  }
}
