package meb.ui.explore;

import java.util.Optional;
import java.util.OptionalDouble;
import meb.io.KnownEnergy;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.radio.Units;
import meb.solve.Algorithm;
import meb.solve.Result;
import meb.text.Figures;

/** What is known of how good a tree is, and how. */
public record Optimality(String badge, String reason) {
  /** {@code result} is empty for a tree that is only on show. */
  public static Optimality of(
      BroadcastTree tree, Optional<Result> result, Optional<KnownEnergy> known) {
    int unreached = tree.unreached().size();
    boolean proved = result.filter(Result::provedOptimal).isPresent();
    if (!tree.spans()) {
      return new Optimality(Figures.whole(unreached) + " cut off", "");
    }
    String lost = unreached == 0 ? "" : Figures.whole(unreached) + " out of reach";
    if (proved) {
      return new Optimality(
          lost.isEmpty() ? "Proved optimal" : "Optimal; " + lost,
          "Branch and cut has ruled out every cheaper tree.");
    }
    Optional<KnownEnergy> reached =
        known.filter(each -> Energies.same(each.energy(), tree.energy()));
    String badge = reached.map(each -> each.label() + " reached").orElse(lost);
    if (known.filter(Optimality::isProved).isPresent()) {
      return new Optimality(
          badge, reached.isPresent() ? "That optimum was proved beforehand, and is bundled." : "");
    }
    if (result.filter(Result::repairProved).isPresent()) {
      return new Optimality(badge, "No repair that changes so few links needs less.");
    }
    double bound = result.map(run -> run.lowerBound().orElse(0)).orElse(0.0);
    return new Optimality(
        badge,
        bound <= 0
            ? ""
            : "Proved so far: no tree needs less than %s, so at most %s can be saved."
                .formatted(
                    Figures.roundedDown(bound, 6),
                    Figures.percentRoundedUp(1 - bound / tree.energy())));
  }

  /** Whether no tree can need less, as its own run or a bundled proof has shown. */
  public static boolean isOptimal(Result result, Optional<KnownEnergy> known) {
    return result.tree().spans()
        && optimum(result, known).stream()
            .anyMatch(least -> Energies.same(least, result.tree().energy()));
  }

  /** The least energy, if this result's run or a bundled proof has shown it. */
  public static OptionalDouble optimum(Result result, Optional<KnownEnergy> known) {
    return result.provedOptimal()
        ? OptionalDouble.of(result.tree().energy())
        : known.filter(Optimality::isProved).stream().mapToDouble(KnownEnergy::energy).findFirst();
  }

  private static boolean isProved(KnownEnergy known) {
    return known.label().equals("Optimum");
  }

  /** By a lower energy, or by a higher bound on the same one. */
  static boolean betters(Result result, Result shown) {
    double energy = result.tree().energy();
    return !shown.tree().spans()
        || Energies.lower(energy, shown.tree().energy())
        || (Energies.same(energy, shown.tree().energy())
            && result.lowerBound().orElse(-1) > shown.lowerBound().orElse(-1));
  }

  /** For the status line: how the run ended, and what to do next. */
  static String conclusion(Algorithm algorithm, Result result) {
    String energy = Units.of(result.tree().network()).energy(result.tree().energy());
    if (result.provedOptimal()) {
      return "The proof is complete: no tree needs less energy than " + energy + ".";
    }
    return result.lowerBound().isEmpty()
        ? algorithm.label() + " has finished, with energy " + energy + "."
        : "The search has ended, with energy "
            + energy
            + ". To run a proof to its end, choose Exact and press Play.";
  }
}
