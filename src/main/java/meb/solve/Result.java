package meb.solve;

import java.util.List;
import java.util.OptionalDouble;
import meb.model.BroadcastTree;
import meb.model.Energies;

/** A tree and how it was found: an immutable snapshot of a run, finished or not. */
public record Result(
    BroadcastTree tree,
    Setup setup,
    Effort effort,
    OptionalDouble lowerBound,
    List<Sample> convergence) {

  /** What stands for the algorithm of a tree that a person made. */
  public static final String BY_HAND = "hand";

  public Result {
    convergence = List.copyOf(convergence);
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
    return tree.spans()
        && lowerBound.isPresent()
        && Energies.same(lowerBound.getAsDouble(), tree.energy());
  }
}
