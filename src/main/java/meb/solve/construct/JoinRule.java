package meb.solve.construct;

import java.util.List;
import meb.model.Link;
import meb.solve.Step;
import meb.solve.explain.Weighed;

/** What tells one constructive heuristic from another: which link to make next. */
interface JoinRule {
  /** A link from a node of the tree to the root of a cut-off part; there is such a part. */
  Link next(Forest forest);

  /** See {@link Weighed}. */
  String pseudocode();

  default Weighed.Choice choice() {
    return Weighed.Choice.CHEAPEST_ROOT;
  }

  /** The best few links that {@link #next} has just weighed, by its own measure and best first. */
  default List<Step.Candidate> candidates(Forest forest) {
    return forest.candidates(forest.offers());
  }

  /** Whether the rule would rather not join this root yet. */
  default boolean wouldWait(Forest forest, int root) {
    return false;
  }

  /** The roots that would have come before {@code chosen}, had they not waited. */
  default List<Step.Wait> waits(Forest forest, Link chosen) {
    return List.of();
  }
}
