package meb.ui.compare;

import java.util.List;
import meb.edit.Edit;
import meb.io.Document;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Effort;
import meb.solve.Moment;
import meb.solve.Result;
import meb.solve.catalogue.Catalogue;
import meb.teach.Replayable;
import meb.text.Figures;
import meb.ui.state.LiveRun;

/**
 * What one algorithm has made of the network so far.
 *
 * @param note a few words on the run or the repair
 */
public record Lane(
    Algorithm algorithm, Document document, List<Moment> gains, double seconds, String note) {
  static Lane waiting(Algorithm algorithm, Network network, String note) {
    return new Lane(
        algorithm,
        Document.of(Result.of(BroadcastTree.bare(network), algorithm.name())),
        List.of(),
        0,
        note);
  }

  boolean isProgram() {
    return algorithm.factory() instanceof Replayable;
  }

  public BroadcastTree tree() {
    return document.tree();
  }

  Lane at(LiveRun.Frame frame) {
    Effort effort = frame.result().effort();
    String progress =
        Figures.count(effort.iterations(), "iteration") + ", " + Figures.seconds(effort.seconds());
    return new Lane(
        algorithm,
        Document.of(frame.result()),
        frame.gains(),
        effort.seconds(),
        frame.result().provedOptimal()
            ? "proved in " + Figures.seconds(effort.seconds())
            : progress);
  }

  /**
   * A construction repairs by its own rule, a chain by its first. A search has CIP, as in the
   * paper.
   */
  Algorithm repairRule() {
    Algorithm first =
        Catalogue.find(algorithm.name().replaceFirst("\\+.*", "")).orElse(Catalogue.CIP);
    return first.kind() == Algorithm.Kind.CONSTRUCTIVE && first.canHandle(tree().network())
        ? first
        : Catalogue.CIP;
  }

  Edit edit(Change change) {
    return Edit.apply(
        document, List.of(change), repairRule(), Math.max(seconds, document.lastEventSeconds()));
  }

  Lane after(Edit edit) {
    String report =
        repairRule().label()
            + ": "
            + Figures.count(edit.repair().links().size(), "new link")
            + (tree().spans()
                ? ", " + Figures.change(tree().energy(), edit.after().tree().energy())
                : "");
    return new Lane(algorithm, edit.after(), gains, seconds, report);
  }
}
