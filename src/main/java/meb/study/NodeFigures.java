package meb.study;

import static meb.model.BroadcastTree.NONE;

import java.util.AbstractList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.model.Node;
import meb.radio.Transceiver;
import meb.report.Cell;
import meb.report.Table;
import meb.text.Figures;

/** A tree in numbers, node by node. Cells are made on demand, from any thread. */
public final class NodeFigures {
  private static final int UNKNOWN = -1;

  private final BroadcastTree tree;
  private final int[] depths;
  private final int[] children;

  /** Each takes a pass over all nodes, so it is worked out once, when it is asked for. */
  private final AtomicIntegerArray degrees;

  public NodeFigures(BroadcastTree tree) {
    this.tree = tree;
    depths = tree.depths();
    children = new int[depths.length];
    IntStream.of(tree.parents())
        .filter(parent -> parent != NONE)
        .forEach(parent -> children[parent]++);
    degrees = new AtomicIntegerArray(IntStream.of(depths).map(any -> UNKNOWN).toArray());
  }

  public BroadcastTree tree() {
    return tree;
  }

  public Cell cell(int index, NodeColumn column) {
    Network network = tree.network();
    Node node = network.node(index);
    return switch (column) {
      case ID -> Cell.text(node.id());
      case X -> length(node.x());
      case Y -> length(node.y());
      case HEIGHT -> length(node.z());
      case MAX_RANGE -> node.range().isPresent() ? length(node.range().getAsDouble()) : Cell.EMPTY;
      case PARENT ->
          tree.parent(index) == NONE
              ? Cell.EMPTY
              : Cell.text(network.node(tree.parent(index)).id());
      case DEPTH ->
          tree.reaches(index) ? Cell.count(depths[index]) : Cell.text(whyUnreached(index));
      case CHILDREN -> Cell.count(children[index]);
      case RANGE -> Cell.energy(tree.radius(index));
      case POWER -> Cell.energy(tree.power(index));
      case DBM ->
          Transceiver.levelOf(tree, index).map(level -> length(level.dBm())).orElse(Cell.EMPTY);
      case SHARE -> Cell.percent(tree.share(index));
      case DEGREE -> Cell.count(degree(index));
    };
  }

  private static Cell length(double value) {
    return Cell.number(Figures.significant(value, 9), value);
  }

  private String whyUnreached(int node) {
    Network network = tree.network();
    if (!network.node(node).alive()) {
      return "dead";
    }
    return !network.node(node).receiver()
        ? "not needed"
        : network.canReach(node) ? "cut off" : "out of reach";
  }

  public int degree(int node) {
    if (degrees.get(node) == UNKNOWN) {
      degrees.set(node, tree.powerDegree(node));
    }
    return degrees.get(node);
  }

  /** Nodes that are equal in the column keep their order. */
  public List<Integer> sorted(List<Integer> nodes, NodeColumn column, boolean ascending) {
    Cell[] cells = new Cell[depths.length];
    nodes.forEach(node -> cells[node] = cell(node, column));
    return nodes.stream()
        .sorted(
            Comparator.comparing(
                node -> cells[node], ascending ? Cell.ORDER : Cell.ORDER.reversed()))
        .toList();
  }

  public Table table(List<Integer> nodes, List<NodeColumn> columns) {
    return new Table(
        "The nodes",
        "",
        columns.stream().map(column -> column.heading(tree.network())).toList(),
        new AbstractList<>() {
          @Override
          public Table.Row get(int row) {
            return new Table.Row(
                columns.stream().map(column -> cell(nodes.get(row), column)).toList());
          }

          @Override
          public int size() {
            return nodes.size();
          }
        });
  }
}
