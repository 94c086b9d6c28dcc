package meb.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.io.Bundled;
import meb.io.Problem;
import meb.lab.beam.BeamAlgorithm;
import meb.lab.beam.BeamProblem;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Energies;
import meb.model.Layout;
import meb.model.Network;
import meb.radio.Coverage;
import meb.radio.Wall;
import meb.radio.Walls;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Repair;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import meb.testing.Networks;

/** Walls, beams, and the searches under power levels. */
final class RadioBenchmark {
  private RadioBenchmark() {}

  static void walls() {
    for (double length : List.of(100.0, 1_000.0)) {
      long start = cpuNanos();
      Network network = Layout.UNIFORM.generate(1_000, 1).withFeature(walls(length));
      double sum = 0;
      for (int from = 0; from < network.size(); from++) {
        for (int to = 0; to < network.size(); to++) {
          sum += Math.min(1, network.cost(from, to));
        }
      }
      System.out.printf(
          "1,000 nodes, 500 walls up to %.0f long: %.0f costs in %.3f s of CPU (target 1 s)%n",
          length, sum, (cpuNanos() - start) / 1e9);
    }
    BroadcastTree tree =
        Run.solve(
                Catalogue.BIP,
                Networks.instance("u100.07").withFeature(walls(100)),
                1,
                Budget.UNLIMITED)
            .tree();
    double[] millis = new double[200];
    int corners = 0;
    for (int frame = 0; frame < millis.length; frame++) {
      long start = cpuNanos();
      BroadcastTree moved =
          Repair.of(new Change.Move(7, 5.0 * frame, 4.0 * frame).applyTo(tree), Catalogue.CIP, 1)
              .result()
              .tree();
      corners +=
          moved
              .network()
              .living()
              .flatMap(
                  node ->
                      Coverage.of(moved, node).outline().stream()
                          .mapToInt(outline -> outline.corners().size()))
              .sum();
      millis[frame] = (cpuNanos() - start) / 1e6;
    }
    Arrays.sort(millis);
    System.out.printf(
        "100 nodes, 500 walls: a move, its repair and the shadows (%d corners) take %.1f ms, at"
            + " worst %.1f ms%n",
        corners / millis.length, millis[millis.length / 2], millis[millis.length - 1]);
  }

  private static Walls walls(double length) {
    Random random = new Random(1);
    return new Walls(
        Stream.generate(() -> random.doubles(4).toArray())
            .map(
                v ->
                    new Wall(
                        1_000 * v[0] - length * (v[2] - 0.5) / 2,
                        1_000 * v[1] - length * (v[3] - 0.5) / 2,
                        1_000 * v[0] + length * (v[2] - 0.5) / 2,
                        1_000 * v[1] + length * (v[3] - 0.5) / 2,
                        3.4))
            .limit(500)
            .toList());
  }

  static void beams() {
    DoubleSummaryStatistics gains =
        fifties()
            .map(network -> new BeamProblem(network, 30))
            .mapToDouble(
                problem ->
                    1 - energy(BeamAlgorithm.AUTO, problem) / energy(BeamAlgorithm.D_BIP, problem))
            .summaryStatistics();
    System.out.printf(
        "auto in 2 s, at 30 degrees: %.1f %% below d-bip (target 5), from %.1f to %.1f%n",
        100 * gains.getAverage(), 100 * gains.getMin(), 100 * gains.getMax());
  }

  private static double energy(BeamAlgorithm algorithm, BeamProblem problem) {
    return algorithm.solve(problem, 1, Budget.UNLIMITED.withSeconds(2), () -> false).energy();
  }

  /** Counted in iterations, so that it comes out the same on any machine. */
  static void levels() {
    Problem problem = Problem.parse("alpha=2.4 scale=0.1 radio=cc2420 loss-at-1m=55");
    List<Result> optima =
        fifties()
            .map(
                network ->
                    Run.solve(
                        Catalogue.EXACT,
                        problem.applyTo(network),
                        1,
                        Budget.UNLIMITED.withSeconds(20)))
            .toList();
    System.out.printf(
        "exact proved %d of %d%n",
        optima.stream().filter(Result::provedOptimal).count(), optima.size());
    for (Algorithm algorithm : List.of(Catalogue.AUTO, Catalogue.PSO)) {
      List<Result> found =
          optima.stream()
              .map(Result::tree)
              .map(
                  best ->
                      Run.solve(
                          algorithm,
                          best.network(),
                          1,
                          Budget.UNLIMITED.withIterations(10_000).withTarget(best.energy())))
              .toList();
      double[] excess =
          IntStream.range(0, found.size())
              .mapToDouble(i -> found.get(i).tree().energy() / optima.get(i).tree().energy() - 1)
              .toArray();
      System.out.printf(
          "%s found %d, in at most %d iterations; mean excess %.2f %%%n",
          algorithm.name(),
          Arrays.stream(excess).filter(each -> each < Energies.TOLERANCE).count(),
          found.stream().mapToLong(result -> result.effort().iterations()).max().orElse(0),
          100 * Arrays.stream(excess).average().orElse(0));
    }
  }

  private static Stream<Network> fifties() {
    return Bundled.all().stream().filter(entry -> entry.nodes() == 50).map(Bundled::load);
  }

  private static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
