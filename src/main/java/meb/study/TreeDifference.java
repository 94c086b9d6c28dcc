package meb.study;

import static meb.model.BroadcastTree.NONE;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.radio.Units;
import meb.report.Cell;
import meb.report.Table;
import meb.text.Figures;

/** Where two trees of one network differ, and which transmitters account for their energies. */
public record TreeDifference(Side a, Side b) implements Study {
  /** A tree, and what its column is called. */
  public record Side(String name, BroadcastTree tree) {}

  /** Refuses trees of different networks. */
  public TreeDifference {
    b = new Side(b.name, NetworkDifference.transfer(b.tree, a.tree.network()));
  }

  /** Those whose power differs, the greatest difference first. */
  public List<Integer> transmitters() {
    return nodes()
        .filter(this::powerDiffers)
        .sorted(Comparator.comparingDouble(node -> -Math.abs(extra(node))))
        .toList();
  }

  /** What the node pays more in the second tree. */
  private double extra(int node) {
    return b.tree.power(node) - a.tree.power(node);
  }

  private boolean powerDiffers(int node) {
    return !Energies.same(a.tree.power(node), b.tree.power(node));
  }

  private Stream<Integer> nodes() {
    return IntStream.range(0, a.tree.network().size()).boxed();
  }

  public String summary() {
    long parents = nodes().filter(node -> a.tree.parent(node) != b.tree.parent(node)).count();
    if (parents == 0) {
      return "The trees are the same, with energy "
          + Units.of(a.tree.network()).energy(a.tree.energy())
          + ".";
    }
    return "%s and %s (%s). They differ in %s and in %s."
        .formatted(
            needs(a),
            needs(b),
            Figures.change(a.tree.energy(), b.tree.energy()),
            Figures.count(parents, "parent"),
            Figures.count(nodes().filter(this::powerDiffers).count(), "power"));
  }

  private static String needs(Side side) {
    return side.name
        + " needs "
        + Units.of(side.tree.network()).energy(side.tree.energy())
        + (side.tree.spans()
            ? ""
            : " but leaves " + Figures.count(side.tree.unreached().size(), "node") + " unreached,");
  }

  /** The last column adds up to the difference in energy. */
  @Override
  public Table table() {
    return new Table(
        "Who makes the difference",
        summary(),
        List.of("Id", a.name, b.name, "Difference"),
        transmitters().stream()
            .map(
                node ->
                    new Table.Row(
                        List.of(
                            id(node),
                            Cell.energy(a.tree.power(node)),
                            Cell.energy(b.tree.power(node)),
                            signed(extra(node)))))
            .toList());
  }

  private static Cell signed(double value) {
    return Cell.number((value > 0 ? "+" : "") + Figures.energy(value), value);
  }

  @Override
  public Table details() {
    return new Table(
        "The nodes that differ",
        "",
        List.of("id", "parentA", "parentB", "powerA", "powerB"),
        nodes()
            .filter(node -> a.tree.parent(node) != b.tree.parent(node) || powerDiffers(node))
            .map(
                node ->
                    new Table.Row(
                        List.of(
                            id(node),
                            id(a.tree.parent(node)),
                            id(b.tree.parent(node)),
                            Cell.energy(a.tree.power(node)),
                            Cell.energy(b.tree.power(node)))))
            .toList());
  }

  private Cell id(int node) {
    return node == NONE ? Cell.EMPTY : Cell.text(a.tree.network().node(node).id());
  }
}
