package meb.ui.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import meb.experiment.Batch;
import meb.experiment.BatchNetwork;
import meb.experiment.Limit;
import meb.experiment.NumberList;
import meb.experiment.ParameterGrid;
import meb.io.Problem;
import meb.solve.Budget;
import meb.solve.Setup;
import meb.text.Figures;

/**
 * An experiment as the form holds it.
 *
 * @param settings such as "inertia=0.5,0.8 particles=20"
 * @param removals percentages such as "10,20"; with these or insertions it is a study of failures
 */
public record ExperimentDesign(
    List<String> networks,
    List<String> algorithms,
    int runs,
    long seed,
    Limit limit,
    String settings,
    String removals,
    String insertions) {

  /** One of the paper's experiments, cut down to what one would wait for. */
  public record Preset(String title, String question, ExperimentDesign design) {}

  static final List<String> HEURISTICS = List.of("cip", "bip", "abc", "gpbe", "mst", "spt");
  private static final Limit HALF_A_SECOND = Limit.of(Budget.UNLIMITED.withSeconds(0.5), true);

  public static final List<Preset> PAPERS =
      List.of(
          new Preset(
              "PSO against its rivals",
              "Does it beat ELS, HGA and ACO on 50 nodes? After tables 8 and 9.",
              fromScratch("u50", List.of("pso", "els", "hga", "aco"), 3)),
          new Preset(
              "Intensified against plain r-shrink",
              "Does it pay to prefer shallow parents, in PSO and after BIP? After table 10.",
              fromScratch("u100", List.of("pso", "pso-plain", "bip+intensified", "bip+shrink"), 2)),
          new Preset(
              "Repairs after failures",
              "Does CIP mend best, and how near the best repair? After figures 12 and 13.",
              new ExperimentDesign(
                  List.of("u50", "u100"),
                  Stream.concat(HEURISTICS.stream(), Stream.of("exact")).toList(),
                  10,
                  Setup.DEFAULT_SEED,
                  HALF_A_SECOND,
                  "",
                  "10,20,50",
                  "10,20,50")),
          new Preset(
              "Heuristics from scratch",
              "Is CIP also the best way to build a whole tree? After table 11.",
              fromScratch("u100", HEURISTICS, 1)));

  private static ExperimentDesign fromScratch(String set, List<String> algorithms, int runs) {
    return new ExperimentDesign(
        List.of(set), algorithms, runs, Setup.DEFAULT_SEED, HALF_A_SECOND, "", "", "");
  }

  public boolean ofFailures() {
    return !(removals + insertions).isBlank();
  }

  /** Reads the networks, so it is not for the FX thread. */
  Batch batch() {
    List<BatchNetwork> batchNetworks = BatchNetwork.all(networks, Problem.AS_GIVEN);
    return ofFailures()
        ? Batch.failures(
            batchNetworks,
            Batch.algorithms(algorithms),
            shares(removals),
            shares(insertions),
            seed,
            runs)
        : Batch.bench(
            batchNetworks, Batch.algorithms(algorithms), assignments(), limit, seed, runs);
  }

  public static List<Double> shares(String list) {
    return list.isBlank() ? List.of() : NumberList.parse(list);
  }

  /** How those lists were read whose commas could be part of a number. */
  List<String> remarks() {
    return ofFailures()
        ? Stream.of(removals, insertions).flatMap(list -> NumberList.remark(list).stream()).toList()
        : ParameterGrid.remarks(assignments());
  }

  private List<String> assignments() {
    return Stream.of(settings.replaceAll("\\s*([=,;])\\s*", "$1").split("\\s+|;(?=\\p{L}|$)", -1))
        .filter(part -> !part.isEmpty())
        .toList();
  }

  /** The command that makes the same runs, quoted for a POSIX shell. */
  public String command() {
    List<String> words = new ArrayList<>(List.of("meb", ofFailures() ? "failures" : "bench"));
    words.addAll(networks);
    words.addAll(
        List.of(
            "--algorithms",
            String.join(",", algorithms),
            "--runs",
            "" + runs,
            "--seed",
            "" + seed));
    if (ofFailures()) {
      words.addAll(removals.isBlank() ? List.of() : List.of("--remove", removals.replace(" ", "")));
      words.addAll(
          insertions.isBlank() ? List.of() : List.of("--insert", insertions.replace(" ", "")));
    } else {
      words.addAll(
          Double.isFinite(limit.seconds())
              ? List.of("--time", Figures.plain(limit.seconds()))
              : List.of("--iterations", "" + limit.iterations()));
      words.addAll(limit.atBestKnown() ? List.of("--stop-at-best") : List.of());
      assignments().forEach(assignment -> words.addAll(List.of("--set", assignment)));
    }
    return words.stream()
        .map(word -> word.matches("[\\w./,=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
