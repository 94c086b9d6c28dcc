package meb.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import meb.io.Inputs;
import meb.model.BroadcastTree;
import meb.model.Layout;
import meb.model.LinkTable;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.Settings;
import meb.solve.catalogue.Catalogue;

/**
 * Runs searches for {@link SolverTargets}. It uses only the released interface, so that this one
 * class runs on any release's jar.
 */
public final class SolverJobs {
  /** How a request's name becomes a network. */
  enum Kind {
    BUNDLED,
    /** A bundled network with a relay cost of 5,000. */
    RELAY_COST,
    /** 100 uniform nodes; the name is their seed. */
    FRESH,
    /** The same with 1,000 nodes, of which 50 are receivers. */
    MULTICAST,
    /** A file with the source on its first line, and then the rows of costs. */
    TABLE
  }

  private SolverJobs() {}

  /**
   * Answers each line of algorithm, kind, name, seed, threads, seconds and target with the seconds,
   * the energy and the bound. The energy is NaN if the network is too large.
   */
  public static void main(String[] args) throws IOException {
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      System.out.println(answer(line.split("\t", -1)));
    }
  }

  private static String answer(String[] request) throws IOException {
    Algorithm algorithm = Catalogue.named(request[0]);
    Network network = network(Kind.valueOf(request[1]), request[2]);
    if (!algorithm.canHandle(network)) {
      return "0 NaN 0";
    }
    long seed = Long.parseLong(request[3]);
    Job job =
        new Job(BroadcastTree.bare(network), seed, Settings.DEFAULTS, Integer.parseInt(request[4]));
    Budget budget =
        Budget.UNLIMITED
            .withSeconds(Double.parseDouble(request[5]))
            .withTarget(Double.parseDouble(request[6]));
    try (Run run = new Run(algorithm, job)) {
      Result result = run.runUntil(budget, () -> false);
      return run.seconds() + " " + result.tree().energy() + " " + result.lowerBound().orElse(0);
    }
  }

  private static Network network(Kind kind, String name) throws IOException {
    return switch (kind) {
      case BUNDLED -> Inputs.open(name).network();
      case RELAY_COST -> {
        Network plain = Inputs.open(name).network();
        yield plain.withRadio(plain.radio().withRelayCost(5_000));
      }
      case FRESH -> Layout.UNIFORM.generate(100, Long.parseLong(name));
      case MULTICAST ->
          Layout.UNIFORM
              .generate(1_000, Long.parseLong(name))
              .withReceivers(IntStream.rangeClosed(1, 50).boxed().collect(Collectors.toSet()));
      case TABLE -> table(Files.readAllLines(Path.of(name)));
    };
  }

  private static Network table(List<String> lines) {
    double[][] costs =
        lines.stream()
            .skip(1)
            .map(
                row -> Arrays.stream(row.split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    return Layout.UNIFORM
        .generate(costs.length, 1)
        .withTable(new LinkTable(LinkTable.Meaning.COSTS, costs))
        .withSource(Integer.parseInt(lines.get(0)));
  }
}
