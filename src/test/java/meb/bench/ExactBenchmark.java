package meb.bench;

import static meb.solve.catalogue.Catalogue.EXACT;

import meb.io.Bundled;
import meb.io.Inputs;
import meb.model.Network;
import meb.solve.Result;

/** How long proofs take, on two threads. */
final class ExactBenchmark {
  private ExactBenchmark() {}

  static void small(Baselines baselines) {
    prove("u20", 5);
    prove("u50", 5);
    baselines
        .beside("real/mote_locs.txt")
        .ifPresent(file -> report(Inputs.read(file).network(), 10));
  }

  static void prove(String prefix, double seconds) {
    for (Bundled network : Trials.networks(prefix)) {
      report(network.load(), seconds);
    }
  }

  private static void report(Network network, double seconds) {
    Result result = Trials.solve(EXACT, network, 1, 2, Trials.seconds(seconds));
    double energy = result.tree().energy();
    String outcome =
        result.provedOptimal()
            ? "proved"
            : "open, bound %.1f %%".formatted(100 * result.lowerBound().orElseThrow() / energy);
    System.out.printf(
        "%s: %.6f %s after %.2f s%n", network.name(), energy, outcome, result.effort().seconds());
  }
}
