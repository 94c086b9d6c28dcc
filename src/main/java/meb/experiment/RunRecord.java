package meb.experiment;

import static meb.model.BroadcastTree.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import meb.io.Document;
import meb.io.Problem;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.InputException;
import meb.model.Network;
import meb.solve.Effort;
import meb.solve.Result;

/**
 * A run that has ended: one row of a file of runs.
 *
 * @param nodes how many were alive before any disturbance
 * @param parents each node's parent by index, as text, since few are ever looked at
 */
public record RunRecord(
    RunKey key,
    String origin,
    Problem problem,
    int nodes,
    double energy,
    OptionalDouble bestKnown,
    Effort effort,
    String parents,
    boolean provedOptimal) {

  static RunRecord of(Trial trial, OptionalDouble bestKnown, Result result) {
    Network network = trial.batchNetwork().network();
    String parents =
        Arrays.stream(result.tree().parents())
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" ", "[", "]"));
    return new RunRecord(
        trial.key(),
        trial.batchNetwork().origin(),
        Problem.of(network, trial.batchNetwork().reading()),
        network.livingCount(),
        result.tree().energy(),
        bestKnown,
        result.effort(),
        parents,
        result.provedOptimal());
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
    OptionalDouble bound =
        provedOptimal && Energies.same(energy, tree.energy())
            ? OptionalDouble.of(tree.energy())
            : OptionalDouble.empty();
    return Document.of(new Result(tree, key.setup(), effort, bound, List.of()))
        .withNextRun(key.setup());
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
