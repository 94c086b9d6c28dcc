package meb.io;

import static java.util.Objects.requireNonNullElse;
import static meb.model.BroadcastTree.NONE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import meb.io.SavedForm.SavedEvent;
import meb.io.SavedForm.SavedNode;
import meb.io.SavedForm.SavedSample;
import meb.io.SavedForm.SavedSetup;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Event;
import meb.model.InputException;
import meb.model.Network;
import meb.model.Node;
import meb.solve.Effort;
import meb.solve.Result;
import meb.solve.Sample;
import meb.solve.Settings;
import meb.solve.Setup;
import org.jspecify.annotations.Nullable;

/** Translates between a document and its saved form, where nodes go by id and not by index. */
final class SavedForms {
  private SavedForms() {}

  static SavedForm of(Document document, int version) {
    Result result = document.result();
    BroadcastTree tree = document.tree();
    Network network = document.network();
    return new SavedForm(
        version,
        network.name(),
        result.setup().algorithm(),
        result.setup().seed(),
        result.setup().settings().values(),
        network.alpha(),
        network.node(network.source()).id(),
        tree.energy(),
        boxed(result.lowerBound()),
        result.provedOptimal(),
        result.effort().seconds(),
        result.effort().secondsToBest(),
        result.effort().iterations(),
        tree.unreached().stream().map(node -> network.node(node).id()).toList(),
        IntStream.range(0, network.size()).mapToObj(node -> savedNode(tree, node)).toList(),
        result.convergence().stream()
            .map(
                s ->
                    new SavedSample(
                        s.iteration(), s.best(), boxed(s.mean()), boxed(s.lowerBound())))
            .toList(),
        document.events().stream()
            .map(e -> new SavedEvent(e.kind(), e.description(), e.seconds(), e.energy()))
            .toList(),
        document
            .nextRun()
            .map(s -> new SavedSetup(s.algorithm(), s.seed(), s.settings().values()))
            .orElse(null));
  }

  private static SavedNode savedNode(BroadcastTree tree, int index) {
    Node node = tree.network().node(index);
    String parent =
        tree.parent(index) == NONE ? null : tree.network().node(tree.parent(index)).id();
    return new SavedNode(node.id(), node.x(), node.y(), parent, tree.power(index), node.alive());
  }

  /** Powers, the energy and the unreached nodes are worked out again, never taken on trust. */
  static Document toDocument(SavedForm form) {
    BroadcastTree tree = tree(form);
    // If nodes or links were edited by hand, the bound and the curve belong to something else.
    boolean untouched = Energies.same(form.energy(), tree.energy());
    List<SavedSample> samples =
        untouched ? requireNonNullElse(form.convergence(), List.of()) : List.of();
    Result result =
        new Result(
            tree,
            setup(new SavedSetup(form.algorithm(), form.seed(), form.parameters())),
            new Effort(form.iterations(), form.seconds(), form.secondsToBest()),
            unboxed(untouched ? form.lowerBound() : null),
            samples.stream()
                .map(
                    s ->
                        new Sample(
                            s.iteration(), s.best(), unboxed(s.mean()), unboxed(s.lowerBound())))
                .toList());
    List<SavedEvent> events = requireNonNullElse(form.events(), List.of());
    return new Document(
        result,
        events.stream()
            .map(e -> new Event(e.kind(), e.description(), e.seconds(), e.energy()))
            .toList(),
        Optional.ofNullable(form.nextRun()).map(SavedForms::setup));
  }

  private static Setup setup(SavedSetup saved) {
    return new Setup(
        saved.algorithm(),
        saved.seed(),
        new Settings(requireNonNullElse(saved.parameters(), Map.of())));
  }

  private static BroadcastTree tree(SavedForm form) {
    List<Node> nodes =
        form.nodes().stream().map(n -> new Node(n.id(), n.x(), n.y(), n.alive())).toList();
    Map<String, Integer> indices = new HashMap<>();
    for (int index = 0; index < nodes.size(); index++) {
      indices.put(nodes.get(index).id(), index);
    }
    int source = indexOf(indices, form.source(), "the source");
    Network network = Network.of(form.name(), nodes, source, form.alpha());
    int[] parents =
        form.nodes().stream()
            .mapToInt(
                n ->
                    n.parent() == null
                        ? NONE
                        : indexOf(indices, n.parent(), "the parent of " + n.id()))
            .toArray();
    return BroadcastTree.of(network, parents);
  }

  private static int indexOf(Map<String, Integer> indices, String id, String role) {
    Integer index = indices.get(id);
    if (index == null) {
      throw new InputException(role + " is " + id + ", but no node has that id");
    }
    return index;
  }

  private static @Nullable Double boxed(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }

  private static OptionalDouble unboxed(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
