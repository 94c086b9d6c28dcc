package meb.solve.explain;

import java.util.List;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.solve.Step;

/**
 * How a constructive rule chose a link. Its pseudocode weighs, decides and links, in three lines;
 * one that lets roots wait has a fourth, for when all would.
 */
public record Weighed(
    String pseudocode,
    Choice choice,
    Link link,
    BroadcastTree before,
    List<Step.Candidate> candidates,
    List<Step.Wait> waits,
    boolean allWait)
    implements Step {
  /** What the rule chooses. */
  public enum Choice {
    CHEAPEST_ROOT,
    CHEAPEST_DISC,
    CHEAPEST_NOT_WAITING
  }
}
