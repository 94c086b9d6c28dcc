package meb.ui.explore;

import java.util.List;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.catalogue.Catalogue;
import meb.ui.state.LiveRun;

/** A run that the window is about to make. */
record RunRequest(Algorithm algorithm, Budget budget, Purpose purpose) {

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
    return LiveRun.patienceForProof(network)
        .map(budget -> List.of(search, new RunRequest(Catalogue.EXACT, budget, Purpose.FIND_BEST)))
        .orElse(List.of(search));
  }
}
