package meb.bench;

import java.nio.file.Path;
import java.util.List;
import meb.io.Bundled;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.Settings;

/** What the parts of the benchmark share. */
final class Trials {
  private Trials() {}

  static List<Bundled> networks(String prefix) {
    List<Bundled> found =
        Bundled.all().stream().filter(each -> each.name().startsWith(prefix)).toList();
    if (found.isEmpty()) {
      throw new IllegalArgumentException(
          "No part of the benchmark and no network is called " + prefix);
    }
    return found;
  }

  static Path file(Bundled network) {
    return Path.of("instances", network.name() + ".txt");
  }

  static Result solve(Algorithm algorithm, Network network, long seed, int threads, Budget budget) {
    try (Run run =
        new Run(
            algorithm, new Job(BroadcastTree.bare(network), seed, Settings.DEFAULTS, threads))) {
      return run.runUntil(budget, () -> false);
    }
  }

  static Budget seconds(double limit) {
    return Budget.UNLIMITED.withSeconds(limit);
  }

  static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
  }
}
