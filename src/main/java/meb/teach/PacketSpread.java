package meb.teach;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import meb.draw.ColourRole;
import meb.draw.Emphasis;
import meb.draw.Mark;
import meb.model.BroadcastTree;
import meb.radio.Coverage;
import meb.text.Figures;

/** A packet's way down a tree. Time counts in hops: from 0 to 1 the source sends, and so on. */
public final class PacketSpread {
  private final BroadcastTree tree;
  private final int[] depths;

  public PacketSpread(BroadcastTree tree) {
    this.tree = tree;
    depths = tree.depths();
  }

  public int hops() {
    return reached().map(node -> depths[node]).max().orElse(0);
  }

  /** From the source to a node that hears the packet last. */
  public List<Integer> longestWay() {
    int last = reached().reduce((a, b) -> depths[b] > depths[a] ? b : a).orElseThrow();
    return IntStream.iterate(last, node -> node != BroadcastTree.NONE, tree::parent)
        .boxed()
        .sorted(Comparator.comparingInt(node -> depths[node]))
        .toList();
  }

  /** Paid by all that have begun to send. */
  public double spent(double time) {
    return reached().filter(node -> depths[node] < time).mapToDouble(tree::power).sum();
  }

  public int heard(double time) {
    return (int) reached().filter(node -> hasHeard(node, time)).count();
  }

  private boolean hasHeard(int node, double time) {
    int parent = tree.parent(node);
    return time >= depths[node]
        || (time > depths[parent]
            && tree.network().distance(parent, node)
                <= (time - depths[parent]) * Coverage.of(tree, parent).radius());
  }

  /** The links that the packet has crossed. */
  public BroadcastTree treeAt(double time) {
    return BroadcastTree.bare(tree.network())
        .withLinks(
            tree.links().stream()
                .filter(link -> tree.reaches(link.child()) && hasHeard(link.child(), time))
                .toList());
  }

  /** The waves that are spreading. */
  public Emphasis at(double time) {
    List<Mark> marks = new ArrayList<>();

    reached()
        .filter(
            node ->
                tree.transmits(node)
                    && depths[node] < time
                    && time <= depths[node] + 1
                    && time < hops())
        .forEach(
            node ->
                marks.add(
                    Mark.reach(
                        Coverage.of(tree, node).spread(time - depths[node]),
                        ColourRole.NEW_LINK,
                        true,
                        "+" + Figures.significant(tree.power(node), 4))));
    return Emphasis.of(marks);
  }

  private IntStream reached() {
    return tree.network().living().filter(tree::reaches);
  }
}
