package meb.ui.compare;

import java.util.List;
import java.util.Optional;
import meb.edit.Edit;
import meb.io.Document;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Effort;
import meb.solve.Moment;
import meb.solve.Repair;
import meb.solve.Result;
import meb.solve.catalogue.Catalogue;
import meb.solve.repair.Repairer;
import meb.teach.Replayable;
import meb.text.Figures;
import meb.ui.state.LiveRun;

/**
 * What a pane has made of the network so far.
 *
 * @param note a few words on the run or the repair
 */
public record Lane(
    Contender contender, Document document, List<Moment> gains, double seconds, String note) {
  private static final double REPAIR_SECONDS = 2;

  static Lane waiting(Contender contender, Network network, String note) {
    return new Lane(
        contender,
        Document.of(Result.of(BroadcastTree.bare(network), contender.algorithm().name())),
        List.of(),
        0,
        note);
  }

  /** A given tree stands as it is; a run waits to be started. */
  static Lane of(Contender contender, Network network) {
    Algorithm algorithm = contender.algorithm();
    return contender
        .given()
        .filter(given -> given.document().network().equals(network))
        .map(given -> new Lane(contender, given.document(), List.of(), 0, given.note()))
        .orElseGet(
            () ->
                waiting(
                    contender.running(algorithm),
                    network,
                    algorithm.canHandle(network) ? "" : "too many nodes; try Auto"));
  }

  /** For a new run of the panes. A given tree keeps its repairs. */
  Lane restarted() {
    return isGiven() ? this : of(contender, tree().network());
  }

  public boolean isGiven() {
    return contender.given().isPresent();
  }

  /** The one that runs and repairs. A given tree is only repaired, by CIP. */
  public Algorithm algorithm() {
    return isGiven() ? Catalogue.CIP : contender.algorithm();
  }

  boolean isProgram() {
    return algorithm().factory() instanceof Replayable;
  }

  public BroadcastTree tree() {
    return document.tree();
  }

  Lane at(LiveRun.Frame frame) {
    Effort effort = frame.result().effort();
    String progress =
        Figures.count(effort.iterations(), "iteration") + ", " + Figures.seconds(effort.seconds());
    return new Lane(
        contender,
        Document.of(frame.result()),
        frame.gains(),
        effort.seconds(),
        frame.result().provedOptimal()
            ? "proved in " + Figures.seconds(effort.seconds())
            : progress);
  }

  /**
   * A construction repairs by its own rule, a chain by its first. Exact and Auto look for the best
   * repair; any other search has CIP, as in the paper.
   */
  Algorithm repairRule() {
    Algorithm first =
        Catalogue.find(algorithm().name().replaceFirst("\\+.*", "")).orElse(Catalogue.CIP);
    return first.kind() == Algorithm.Kind.CONSTRUCTIVE && first.canHandle(tree().network())
        ? first
        : Catalogue.CIP;
  }

  Edit edit(Change change) {
    return Edit.apply(
        document, List.of(change), this::mend, Math.max(seconds, document.lastEventSeconds()));
  }

  private Repair mend(BroadcastTree damaged) {
    long seed = document.result().setup().seed();
    return Optional.of(algorithm())
        .filter(List.of(Catalogue.EXACT, Catalogue.AUTO)::contains)
        .map(Repairer::of)
        .flatMap(
            search ->
                search
                    .withBudget(search.budget().withSeconds(REPAIR_SECONDS), 1)
                    .mendIfAble(damaged, seed, () -> false))
        .orElseGet(() -> Repair.of(damaged, repairRule(), seed));
  }

  Lane after(Edit edit) {
    Result result = edit.repair().result();
    String report =
        (result.repairLowerBound().isEmpty()
                ? repairRule().label()
                : result.repairProved() ? "Best repair" : "Best repair found")
            + ": "
            + Figures.count(edit.repair().links().size(), "new link")
            + (tree().spans()
                ? ", " + Figures.change(tree().energy(), edit.after().tree().energy())
                : "");
    return new Lane(contender, edit.after(), gains, seconds, report);
  }
}
