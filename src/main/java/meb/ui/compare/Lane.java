package meb.ui.compare;

import java.util.List;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Effort;
import meb.solve.Moment;
import meb.solve.Repair;
import meb.solve.catalogue.Catalogue;
import meb.text.Figures;
import meb.ui.state.LiveRun;

/**
 * What one algorithm has made of the network so far.
 *
 * @param newLinks those that the last repair made
 * @param note a few words on the run or the repair
 */
public record Lane(
    Algorithm algorithm,
    BroadcastTree tree,
    List<Moment> gains,
    double seconds,
    List<Link> newLinks,
    String note) {

  static Lane waiting(Algorithm algorithm, Network network, String note) {
    return new Lane(algorithm, BroadcastTree.bare(network), List.of(), 0, List.of(), note);
  }

  Lane at(LiveRun.Frame frame) {
    Effort effort = frame.result().effort();
    String progress =
        Figures.count(effort.iterations(), "iteration") + ", " + Figures.seconds(effort.seconds());
    return new Lane(
        algorithm,
        frame.result().tree(),
        frame.gains(),
        effort.seconds(),
        List.of(),
        frame.result().provedOptimal()
            ? "proved in " + Figures.seconds(effort.seconds())
            : progress);
  }

  /**
   * A construction repairs by its own rule, a chain by its first. A search has CIP, as in the
   * paper.
   */
  Algorithm repairRule() {
    Algorithm first = Catalogue.named(algorithm.name().replaceFirst("\\+.*", ""));
    return first.kind() == Algorithm.Kind.CONSTRUCTIVE && first.canHandle(tree.network())
        ? first
        : Catalogue.CIP;
  }

  Lane after(Repair repair) {
    BroadcastTree repaired = repair.result().tree();
    String report =
        repairRule().label()
            + ": "
            + Figures.count(repair.links().size(), "new link")
            + (tree.spans() ? ", " + Figures.change(tree.energy(), repaired.energy()) : "");
    return new Lane(algorithm, repaired, gains, seconds, repair.links(), report);
  }
}
