package meb.ui.explore;

import java.util.List;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.catalogue.Catalogue;
import meb.ui.state.LiveRun;

/** A run that the window is about to make. */
record RunRequest(Algorithm algorithm, Budget budget, Purpose purpose) {
  private static final int MOST_NODES_WORTH_PROVING = 120;
  private static final double PROOF_SECONDS = 15;

  enum Purpose {
    /** The canvas shows the run's own best tree from the start. */
    WATCH,
    /** The run goes on after an edit, and has the repaired tree to beat. */
    RESUME,
    /** It runs flat out, starting from the tree on screen. */
    FIND_BEST
  }

  /** A search and, where there is hope of one, a proof. */
  static List<RunRequest> findBest(Network network) {
    RunRequest search =
        new RunRequest(Catalogue.AUTO, LiveRun.patience(network), Purpose.FIND_BEST);
    RunRequest proof =
        new RunRequest(
            Catalogue.EXACT, Budget.UNLIMITED.withSeconds(PROOF_SECONDS), Purpose.FIND_BEST);
    return network.livingCount() <= MOST_NODES_WORTH_PROVING
        ? List.of(search, proof)
        : List.of(search);
  }
}
