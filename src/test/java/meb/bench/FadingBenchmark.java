package meb.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import meb.io.Bundled;
import meb.lab.fading.Estimate;
import meb.lab.fading.FadingSimulation;
import meb.lab.fading.Reception;
import meb.lab.fading.Reception.AtMargin;
import meb.lab.fading.Shadowing;
import meb.solve.Budget;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;

/** The optimum beside BIP under fading, for docs/failures.md. Nothing in it depends on time. */
final class FadingBenchmark {
  private FadingBenchmark() {}

  static void run() {
    for (String set : List.of("u20", "u50", "u100")) {
      List<AtMargin> ofBip = new ArrayList<>();
      List<AtMargin> ofOptimum = new ArrayList<>();
      List<Double> ratios = new ArrayList<>();
      for (Bundled entry : Trials.networks(set)) {
        Reception bip = reception(Run.solve(Catalogue.BIP, entry.load(), 1, Budget.UNLIMITED));
        Reception optimum =
            reception(
                Run.solve(
                    Catalogue.AUTO, entry.load(), 1, Budget.UNLIMITED.withTarget(entry.best())));
        ofBip.add(bip.at(3));
        ofOptimum.add(optimum.atEnergy(bip.at(3).energy()));
        ratios.add(reliableEnergy(optimum) / reliableEnergy(bip));
      }
      System.out.printf(
          "%s: delivery %.1f %%, %.1f %%; complete %.1f %%, %.1f %%; energy ratio %.2f; optimum"
              + " cheaper on %d%n",
          set,
          mean(ofBip, AtMargin::delivery),
          mean(ofOptimum, AtMargin::delivery),
          mean(ofBip, AtMargin::complete),
          mean(ofOptimum, AtMargin::complete),
          Trials.median(ratios),
          ratios.stream().filter(ratio -> ratio < 1).count());
    }
  }

  private static Reception reception(Result result) {
    FadingSimulation simulation =
        new FadingSimulation(new Shadowing(result.tree(), 4), List.of(), 1);
    while (simulation.trials() < 5_000) {
      simulation.trial();
    }
    return simulation.reception();
  }

  private static double reliableEnergy(Reception reception) {
    return reception.least(AtMargin::complete, 0.99).orElseThrow().energy();
  }

  private static double mean(List<AtMargin> levels, Function<AtMargin, Estimate> figure) {
    return 100 * levels.stream().map(figure).mapToDouble(Estimate::value).average().orElseThrow();
  }
}
