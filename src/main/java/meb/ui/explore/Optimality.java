package meb.ui.explore;

import meb.model.Energies;
import meb.solve.Algorithm;
import meb.solve.Result;
import meb.text.Figures;

/** Judges what a run has come to. */
final class Optimality {
  private Optimality() {}

  /** By a lower energy, or by a higher bound on the same one. */
  static boolean betters(Result result, Result shown) {
    double energy = result.tree().energy();
    return !shown.tree().spans()
        || Energies.lower(energy, shown.tree().energy())
        || (Energies.same(energy, shown.tree().energy())
            && result.lowerBound().orElse(-1) > shown.lowerBound().orElse(-1));
  }

  static String conclusion(Algorithm algorithm, Result result) {
    String energy = Figures.energy(result.tree().energy());
    if (result.provedOptimal()) {
      return "Proved optimal: no tree needs less energy than " + energy + ".";
    }
    if (result.lowerBound().orElse(0) > 0) {
      return "No tree can save more than %s on this one. For a full proof, choose Exact and press Play."
          .formatted(
              Figures.percent(1 - result.lowerBound().orElseThrow() / result.tree().energy()));
    }
    return algorithm.label() + " has finished, with energy " + energy + ".";
  }
}
