package meb.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import meb.draw.ColourRole;
import meb.draw.Emphasis;
import meb.draw.Mark;
import meb.lab.SmallerDisc;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Network;
import meb.radio.Coverage;
import meb.radio.Units;
import meb.report.Cell;
import meb.report.Table;
import meb.text.Figures;
import meb.variant.ProblemText;

/**
 * Why a transmitter has its disc: who depends on it, and the best trees without it.
 *
 * @param onlyReached the nodes in its disc that are in no other
 * @param stranded how many receivers would hear nothing if it alone fell silent
 * @param alternatives as far as they are known: with a shorter range, and then silent
 */
public record DiscStudy(
    BroadcastTree tree,
    int node,
    List<Integer> onlyReached,
    int stranded,
    List<SmallerDisc.Outcome> alternatives)
    implements Study {
  private static final char NO_BREAK_SPACE = '\u00a0';
  private static final List<String> ROWS = List.of("As it is", "Shorter", "Silent");

  /** The listener hears the study as it grows: the nodes, the searches' trees, and the proofs. */
  public static DiscStudy of(
      BroadcastTree tree,
      int node,
      SmallerDisc solver,
      Consumer<DiscStudy> listener,
      BooleanSupplier cancelled) {

    DiscStudy study =
        new DiscStudy(tree, node, onlyReached(tree, node), stranded(tree, node), List.of());
    listener.accept(study);
    if (!canShrink(tree, node) || !tree.spans()) {
      return study;
    }
    double cap = SmallerDisc.nextLowerCap(tree, node);
    SmallerDisc.Outcome shorter = solver.search(tree, node, cap, cancelled);
    listener.accept(study.with(List.of(shorter)));
    SmallerDisc.Outcome silent =
        betterSilent(solver.search(tree, node, 0, cancelled), shorter, node);
    listener.accept(study.with(List.of(better(shorter, silent), silent)));
    shorter = solver.prove(better(shorter, silent), node, cap, cancelled);
    silent = betterSilent(silent, shorter, node);
    listener.accept(study.with(List.of(shorter, silent)));
    boolean provedSilent =
        shorter instanceof SmallerDisc.Found found
            && found.proved()
            && !found.tree().transmits(node);
    silent = provedSilent ? shorter : solver.prove(silent, node, 0, cancelled);
    return study.with(List.of(better(shorter, silent), silent));
  }

  private static boolean canShrink(BroadcastTree tree, int node) {
    return tree.transmits(node) && SmallerDisc.nextLowerCap(tree, node) > 0;
  }

  /** For a rival that is within the same cap, as a silent tree is within any. */
  private static SmallerDisc.Outcome better(SmallerDisc.Outcome own, SmallerDisc.Outcome rival) {
    return own instanceof SmallerDisc.Found one
            && rival instanceof SmallerDisc.Found other
            && Energies.lower(other.tree().energy(), one.tree().energy())
        ? new SmallerDisc.Found(other.tree(), false)
        : own;
  }

  /** The best of the shorter trees may well be a silent one. */
  private static SmallerDisc.Outcome betterSilent(
      SmallerDisc.Outcome silent, SmallerDisc.Outcome shorter, int node) {
    return shorter instanceof SmallerDisc.Found found && !found.tree().transmits(node)
        ? better(silent, shorter)
        : silent;
  }

  private DiscStudy with(List<SmallerDisc.Outcome> found) {
    return new DiscStudy(tree, node, onlyReached, stranded, found);
  }

  private static List<Integer> onlyReached(BroadcastTree tree, int node) {
    Network network = tree.network();
    int[] others =
        network.living().filter(other -> other != node && tree.transmits(other)).toArray();
    return network
        .living()
        .filter(listener -> listener != network.source() && covers(tree, node, listener))
        .filter(listener -> IntStream.of(others).noneMatch(other -> covers(tree, other, listener)))
        .boxed()
        .toList();
  }

  private static boolean covers(BroadcastTree tree, int sender, int listener) {
    return sender != listener
        && tree.transmits(sender)
        && !Energies.lower(tree.power(sender), tree.network().cost(sender, listener));
  }

  private static int stranded(BroadcastTree tree, int node) {
    BroadcastTree without =
        BroadcastTree.ofPowers(
            tree.network(),
            sender -> sender == node || !tree.transmits(sender) ? -1 : tree.power(sender));
    return without.unreached().size() - tree.unreached().size();
  }

  public String heading() {
    return "Node %s pays %s, %s of all"
        .formatted(
            id(),
            Units.of(tree.network()).energy(tree.power(node)),
            Figures.percent(tree.share(node)));
  }

  private String id() {
    return ProblemText.id(tree.network(), node);
  }

  /** Who depends on the disc. */
  public String reach() {
    if (!tree.transmits(node)) {
      return "";
    }
    long covered =
        tree.network()
            .living()
            .filter(other -> other != tree.network().source() && covers(tree, node, other))
            .count();
    return "Its disc covers %s, %s. %s"
        .formatted(
            Figures.count(covered, "node"),
            onlyReached.isEmpty()
                ? "but none that no other disc covers"
                : Figures.whole(onlyReached.size()) + " of them in no other disc",
            stranded == 0
                ? "All would hear the broadcast without it."
                : "If it fell silent, "
                    + (onlyReached.isEmpty() ? "so would the relays that depend on it, and " : "")
                    + Figures.count(stranded, "node")
                    + " would hear nothing.");
  }

  /** Whether the disc is worth its price; empty until that is known. */
  public String verdict(boolean treeIsOptimal) {
    if (!tree.transmits(node)) {
      return "It does not transmit, so it has no disc.";
    }
    if (!tree.spans()) {
      return "Only a tree that reaches everyone can be held against others.";
    }
    if (alternatives.isEmpty()) {
      return !canShrink(tree, node)
          ? "Its children are on its own spot, so it cannot be shorter."
          : "";
    }
    if (!(alternatives.get(0) instanceof SmallerDisc.Found best)) {
      return "No tree can do with a smaller disc here.";
    }
    double energy = best.tree().energy();
    if (Energies.same(energy, tree.energy())) {
      return "A tree with a smaller disc here needs just as much.";
    }
    String gap =
        moreOrLess(energy, tree.energy())
            + " ("
            + Figures.change(tree.energy(), energy).replace(' ', NO_BREAK_SPACE)
            + ")";
    return energy < tree.energy()
        ? "A tree with a smaller disc here needs " + gap + ", so this tree is not the best."
        : best.proved()
            ? "It is worth it: every tree with a smaller disc here needs at least " + gap + "."
            : (treeIsOptimal
                    ? "It is worth it: this tree is optimal, and the best"
                    : "It seems worth it: the best tree")
                + " found with a smaller disc here needs "
                + gap
                + ".";
  }

  @Override
  public Table table() {
    List<Table.Row> rows = new ArrayList<>(List.of(row(0, tree, "")));
    for (SmallerDisc.Outcome outcome : alternatives) {
      rows.add(
          outcome instanceof SmallerDisc.Found found
              ? row(rows.size(), found.tree(), found.proved() ? "yes" : "no")
              : new Table.Row(
                  List.of(
                      Cell.text(ROWS.get(rows.size())),
                      Cell.EMPTY,
                      Cell.text("no tree"),
                      Cell.text("yes"))));
    }
    return new Table(
        "With and without the disc of " + id(),
        "",
        List.of(
            "Disc",
            Units.of(tree.network()).energyTitle("It pays"),
            Units.of(tree.network()).energyTitle("Energy"),
            "Proved"),
        rows);
  }

  private Table.Row row(int row, BroadcastTree shown, String proved) {
    return new Table.Row(
        List.of(
            Cell.text(ROWS.get(row)),
            Cell.energy(shown.power(node)),
            Cell.energy(shown.energy()),
            Cell.text(proved)));
  }

  /** The tree of a row, if that is another than the one asked about. */
  public Optional<BroadcastTree> alternative(int row) {
    return outcome(row)
        .filter(SmallerDisc.Found.class::isInstance)
        .map(found -> ((SmallerDisc.Found) found).tree());
  }

  private Optional<SmallerDisc.Outcome> outcome(int row) {
    return row > 0 && row <= alternatives.size()
        ? Optional.of(alternatives.get(row - 1))
        : Optional.empty();
  }

  public Optional<TreeDifference> difference(int row) {
    return alternative(row)
        .map(
            other ->
                new TreeDifference(
                    new TreeDifference.Side(ROWS.get(0), tree),
                    new TreeDifference.Side(ROWS.get(row), other)));
  }

  /** What changes in a row's tree, or why there is none. */
  public String changes(int row) {
    if (outcome(row).orElse(null) instanceof SmallerDisc.Impossible impossible) {
      return Figures.count(impossible.lost(), "node") + " could then not be reached at all.";
    }
    return alternative(row)
        .map(
            other ->
                "Node %s saves %s; the others pay %s. %s another parent."
                    .formatted(
                        id(),
                        Units.of(tree.network()).energy(tree.power(node) - other.power(node)),
                        moreOrLess(
                            other.energy() - other.power(node), tree.energy() - tree.power(node)),
                        other.linksNotIn(tree).size() == 1
                            ? "1 node has"
                            : Figures.whole(other.linksNotIn(tree).size()) + " nodes have"))
        .orElse("");
  }

  private String moreOrLess(double now, double before) {
    return Energies.same(now, before)
        ? "the same"
        : Units.of(tree.network()).energy(Math.abs(now - before))
            + (now > before ? " more" : " less");
  }

  public Optional<String> title(int row) {
    return alternative(row)
        .map(
            any ->
                "The best tree found with node "
                    + id()
                    + " "
                    + ROWS.get(row).toLowerCase(Locale.ROOT));
  }

  /** The disc asked about and, in the tree as it is, those that only it reaches. */
  public Emphasis emphasis(int row) {
    Optional<BroadcastTree> other = alternative(row);
    List<Mark> marks = new ArrayList<>();
    marks.add(
        Mark.reach(
            Coverage.of(tree, node), ColourRole.TEXT, false, other.isPresent() ? "as it was" : ""));
    marks.add(new Mark.Ring(node, ColourRole.TEXT, ""));
    if (other.isPresent()) {
      return Emphasis.differing(other.get().linksNotIn(tree)).with(marks);
    }
    onlyReached.forEach(listener -> marks.add(new Mark.Heat(listener, 0.06, ColourRole.CUT_OFF)));
    return Emphasis.of(marks)
        .withKeys(
            onlyReached.isEmpty()
                ? List.of()
                : List.of(new Emphasis.Key("Only " + id() + " reaches it", ColourRole.CUT_OFF)));
  }
}
