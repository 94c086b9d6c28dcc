package meb.io;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import meb.io.SavedForm.SavedEvent;
import meb.io.SavedForm.SavedSample;
import meb.io.SavedForm.SavedSetup;
import meb.io.format.Json;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Event;
import meb.model.Link;
import meb.model.LinkTable;
import meb.model.Network;
import meb.solve.Effort;
import meb.solve.Result;
import meb.solve.Sample;
import meb.solve.Settings;
import meb.solve.Setup;
import meb.variant.Variant;
import meb.variant.Variants;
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
        variants(network),
        network.table().map(LinkTable::meaning).orElse(null),
        tree.energy(),
        boxed(result.lowerBound()),
        result.provedOptimal(),
        boxed(result.repairLowerBound()),
        result.repairLowerBound().isPresent() ? result.repairProved() : null,
        result.effort().seconds(),
        result.effort().secondsToBest(),
        result.effort().iterations(),
        tree.unreached().stream().map(node -> network.node(node).id()).toList(),
        IntStream.range(0, network.size())
            .mapToObj(node -> SavedNetworks.savedNode(tree, node))
            .toList(),
        result.convergence().stream()
            .map(
                s ->
                    new SavedSample(
                        s.iteration(), s.best(), boxed(s.mean()), boxed(s.lowerBound())))
            .toList(),
        document.events().stream()
            .map(e -> new SavedEvent(e.kind(), e.description(), e.seconds(), e.energy()))
            .toList(),
        document.repairLinks().isEmpty()
            ? null
            : document.repairLinks().stream().map(link -> network.node(link.child()).id()).toList(),
        document
            .nextRun()
            .map(s -> new SavedSetup(s.algorithm(), s.seed(), s.settings().values()))
            .orElse(null));
  }

  private static Map<String, JsonNode> variants(Network network) {
    Map<String, JsonNode> fields = new LinkedHashMap<>();
    Variants.ALL.stream()
        .flatMap(variant -> variant.saved(network).stream())
        .flatMap(saved -> Json.MAPPER.valueToTree(saved).propertyStream())
        .forEach(field -> fields.put(field.getKey(), field.getValue()));
    return fields;
  }

  /** Powers, the energy and the unreached nodes are worked out again, never taken on trust. */
  static Document toDocument(SavedForm form, Variant.SavedFields fields) {
    BroadcastTree tree = SavedNetworks.tree(form, fields);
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
                .toList(),
            unboxed(untouched ? form.repairLowerBound() : null));
    List<SavedEvent> events = requireNonNullElse(form.events(), List.of());
    return new Document(
        result,
        events.stream()
            .map(e -> new Event(e.kind(), e.description(), e.seconds(), e.energy()))
            .toList(),
        Optional.ofNullable(form.nextRun()).map(SavedForms::setup),
        repairLinks(requireNonNullElse(form.repaired(), List.of()), tree));
  }

  private static Setup setup(SavedSetup saved) {
    return new Setup(
        saved.algorithm(),
        saved.seed(),
        new Settings(requireNonNullElse(saved.parameters(), Map.of())));
  }

  private static List<Link> repairLinks(List<String> children, BroadcastTree tree) {
    Map<String, Link> byChild =
        children.isEmpty()
            ? Map.of()
            : tree.links().stream()
                .collect(
                    Collectors.toMap(link -> tree.network().node(link.child()).id(), link -> link));
    return children.stream().distinct().map(byChild::get).filter(Objects::nonNull).toList();
  }

  static @Nullable Double boxed(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }

  static OptionalDouble unboxed(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
