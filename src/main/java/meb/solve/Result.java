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

  public Result {
    convergence = List.copyOf(convergence);
  }

  public boolean provedOptimal() {
    return tree.spans()
        && lowerBound.isPresent()
        && Energies.same(lowerBound.getAsDouble(), tree.energy());
  }
}
