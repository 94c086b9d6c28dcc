package meb.solve;

import java.util.List;
import java.util.OptionalDouble;
import meb.model.BroadcastTree;
import meb.model.Energies;

/**
 * A tree and how it was found: an immutable snapshot of a run, finished or not.
 *
 * @param lowerBound no tree needs less
 * @param repairLowerBound for a best repair: no repair within the same limit of changes needs less
 */
public record Result(
    BroadcastTree tree,
    Setup setup,
    Effort effort,
    OptionalDouble lowerBound,
    List<Sample> convergence,
    OptionalDouble repairLowerBound) {

  /** What stands for the algorithm of a tree that a person made. */
  public static final String BY_HAND = "hand";

  public Result {
    convergence = List.copyOf(convergence);
  }

  public Result(
      BroadcastTree tree,
      Setup setup,
      Effort effort,
      OptionalDouble lowerBound,
      List<Sample> convergence) {
    this(tree, setup, effort, lowerBound, convergence, OptionalDouble.empty());
  }

  /** A tree that no run made; {@code origin} stands in for the algorithm. */
  public static Result of(BroadcastTree tree, String origin) {
    return new Result(
        tree,
        new Setup(origin, Setup.DEFAULT_SEED, Settings.DEFAULTS),
        new Effort(0, 0, 0),
        OptionalDouble.empty(),
        List.of());
  }

  public boolean provedOptimal() {
    return meets(lowerBound);
  }

  /**
   * Whether the tree is proved to be the best repair. A tree that changes more links may be better.
   */
  public boolean repairProved() {
    return meets(repairLowerBound);
  }

  private boolean meets(OptionalDouble bound) {
    return tree.spans() && bound.isPresent() && Energies.same(bound.getAsDouble(), tree.energy());
  }
}
