package meb.experiment;

import static meb.model.BroadcastTree.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import meb.io.Document;
import meb.io.Problem;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.InputException;
import meb.model.Network;
import meb.radio.Units;
import meb.solve.Effort;
import meb.solve.Result;
import meb.text.Figures;
import meb.variant.ProblemText;
import meb.variant.Setting;
import meb.variant.Variants;

/**
 * A run that has ended: one row of a file of runs.
 *
 * @param variant the problem in words, such as "alpha 2, source 0, range 12"
 * @param nodes how many were alive before any disturbance
 * @param parents each node's parent by index, as text, since few are ever looked at
 */
public record RunRecord(
    RunKey key,
    String origin,
    Problem problem,
    String variant,
    int nodes,
    double energy,
    OptionalDouble bestKnown,
    Effort effort,
    String parents,
    boolean provedOptimal,
    boolean repairProved) {

  private static final String IN_MILLIWATTS = "energies in mW";

  /**
   * A column's title, with the unit if all these runs have one. A file of runs tells it only in
   * words.
   */
  public static String energyTitle(String title, List<RunRecord> runs) {
    return !runs.isEmpty()
            && runs.stream().allMatch(run -> run.variant.contains(", " + IN_MILLIWATTS))
        ? title + " (mW)"
        : title;
  }

  static RunRecord of(Trial trial, OptionalDouble bestKnown, Result result) {
    Network network = trial.batchNetwork().network();
    String parents =
        Arrays.stream(result.tree().parents())
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" ", "[", "]"));
    return new RunRecord(
        trial.key(),
        trial.batchNetwork().origin(),
        trial.batchNetwork().problem(),
        variantOf(network, trial.batchNetwork().given()),
        network.livingCount(),
        result.tree().energy(),
        bestKnown,
        result.effort(),
        parents,
        result.provedOptimal(),
        result.repairProved());
  }

  private static String variantOf(Network network, Problem given) {
    List<String> parts = new ArrayList<>();
    parts.add(ProblemText.pricing(network));
    parts.add("source " + ProblemText.id(network, network.source()));
    parts.addAll(ProblemText.variants(network));
    if (!Units.of(network).equals(Units.NONE)) {
      parts.add(IN_MILLIWATTS);
    }
    for (Setting<?> setting : Variants.further()) {
      given.further().stream()
          .filter(option -> option.name().equals(setting.description().name()))
          .flatMap(option -> setting.wordsOfText(option.value()).stream())
          .forEach(parts::add);
    }
    return String.join(", ", parts);
  }

  /** For a row that lacks the words. It cannot tell of what the network's own file adds. */
  static String variantOf(Problem problem) {
    return Stream.of(
            problem.alpha().map(alpha -> "alpha " + Figures.plain(alpha)),
            problem.source().map(id -> "source " + Figures.shortened(id, 24)),
            problem
                .maxRange()
                .filter(Double::isFinite)
                .map(range -> "range " + Figures.energy(range)),
            problem
                .relayCost()
                .filter(cost -> cost > 0)
                .map(cost -> "relay cost " + Figures.energy(cost)),
            problem
                .receivers()
                .filter(ids -> !ids.isEmpty())
                .map(ids -> Figures.count(ids.size(), "receiver")))
        .flatMap(Optional::stream)
        .collect(Collectors.joining(", "));
  }

  RunRecord withVariant(String words) {
    return new RunRecord(
        key,
        origin,
        problem,
        words,
        nodes,
        energy,
        bestKnown,
        effort,
        parents,
        provedOptimal,
        repairProved);
  }

  /** The run's tree, on its network read anew. */
  public Document open() {
    BatchNetwork batchNetwork = BatchNetwork.open(origin, problem);
    if (!batchNetwork.fingerprint().equals(key.fingerprint())) {
      throw new InputException(origin + " has changed since this run was made");
    }
    Network network =
        key.disturbance().applyTo(BroadcastTree.bare(batchNetwork.network())).network();
    BroadcastTree tree = BroadcastTree.of(network, parentIndices(network.size()));

    return Document.of(
            new Result(
                tree,
                key.setup(),
                effort,
                bound(provedOptimal, tree),
                List.of(),
                bound(repairProved, tree)))
        .withNextRun(key.setup());
  }

  private OptionalDouble bound(boolean proved, BroadcastTree tree) {
    return proved && Energies.same(energy, tree.energy())
        ? OptionalDouble.of(tree.energy())
        : OptionalDouble.empty();
  }

  private int[] parentIndices(int size) {
    int[] indices =
        Pattern.compile("-?\\d{1,6}")
            .matcher(parents)
            .results()
            .mapToInt(found -> Integer.parseInt(found.group()))
            .toArray();
    if (indices.length != size
        || Arrays.stream(indices).anyMatch(index -> index < NONE || index >= size)) {
      throw new InputException("the parents of this run do not fit " + key.network());
    }
    return indices;
  }
}
