package meb.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import meb.solve.Budget;
import meb.text.Figures;

/**
 * When each search of a batch stops.
 *
 * @param atBestKnown whether it also stops on reaching the network's best known energy
 */
public record Limit(double seconds, long iterations, boolean atBestKnown) {
  public static final Limit UNLIMITED = of(Budget.UNLIMITED, false);

  public static Limit of(Budget budget, boolean atBestKnown) {
    return new Limit(budget.seconds(), budget.iterations(), atBestKnown);
  }

  Budget budget(OptionalDouble bestKnown) {
    Budget budget = Budget.UNLIMITED.withSeconds(seconds).withIterations(iterations);
    return atBestKnown && bestKnown.isPresent()
        ? budget.withTarget(bestKnown.getAsDouble())
        : budget;
  }

  /** "2 s or the best known energy". */
  public String inWords() {
    List<String> ends = new ArrayList<>();
    if (Double.isFinite(seconds)) {
      ends.add(Figures.plain(seconds) + " s");
    }
    if (iterations < Long.MAX_VALUE) {
      ends.add(Figures.count(iterations, "iteration"));
    }
    if (atBestKnown) {
      ends.add("the best known energy");
    }
    return ends.isEmpty() ? "no limit" : String.join(" or ", ends);
  }
}
