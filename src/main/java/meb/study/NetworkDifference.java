package meb.study;

import static meb.model.BroadcastTree.NONE;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import meb.edit.Renumbering;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.InputException;
import meb.model.Network;
import meb.model.Node;
import meb.text.Figures;
import meb.variant.ProblemText;
import meb.variant.Setting;
import meb.variant.Variants;

/**
 * Whether two networks pose the same problem. Their names and the order of their nodes do not
 * count.
 */
public final class NetworkDifference {
  private final Network a;
  private final Network b;
  private final Map<String, Integer> inB = new HashMap<>();

  private NetworkDifference(Network a, Network b) {
    this.a = a;
    this.b = b;
    IntStream.range(0, b.size()).forEach(node -> inB.put(b.node(node).id(), node));
  }

  /** The same tree on {@code network}. One of another network is refused, with the difference. */
  public static BroadcastTree transfer(BroadcastTree tree, Network network) {
    Network own = tree.network();
    if (own.equals(network)) {
      return tree;
    }
    new NetworkDifference(network, own)
        .first()
        .ifPresent(
            difference -> {
              throw new InputException("the trees are of different networks: " + difference);
            });
    return BroadcastTree.bare(network)
        .withLinks(new Renumbering(own, network).ofLinks(tree.links()));
  }

  private Optional<String> first() {
    return sizes().or(this::nodes).or(this::settings).or(this::costs);
  }

  private Optional<String> sizes() {
    return differing("the number of nodes", Figures.whole(a.size()), Figures.whole(b.size()));
  }

  private Optional<String> nodes() {
    return IntStream.range(0, a.size()).mapToObj(this::node).flatMap(Optional::stream).findFirst();
  }

  private Optional<String> node(int index) {
    Node one = a.node(index);
    String name = "node " + ProblemText.id(a, index);
    if (!inB.containsKey(one.id())) {
      return Optional.of(name + " is only in the first");
    }
    Node other = b.node(counterpart(index));
    // With a table of links, places are only for the picture.
    boolean placed = a.table().isEmpty() && b.table().isEmpty();
    return differing(name, place(one), place(other))
        .filter(any -> placed)
        .or(() -> differing(name, state(a, index), state(b, counterpart(index))))
        .or(() -> differing("the range of " + name, range(one), range(other)));
  }

  private int counterpart(int index) {
    return inB.getOrDefault(a.node(index).id(), NONE);
  }

  private static String place(Node node) {
    return "at (%s, %s%s)"
        .formatted(
            Figures.plain(node.x()),
            Figures.plain(node.y()),
            node.z() == 0 ? "" : ", " + Figures.plain(node.z()));
  }

  private static String state(Network network, int index) {
    Node node = network.node(index);
    if (!node.alive()) {
      return "dead";
    }
    if (index == network.source()) {
      return "the source";
    }
    return node.receiver() ? "a living receiver" : "only a relay";
  }

  private static String range(Node node) {
    return node.range().isPresent() ? Figures.plain(node.range().getAsDouble()) : "not set";
  }

  /** The nodes have been asked whether they are receivers. */
  private Optional<String> settings() {
    return Variants.ofTheProblem().stream()
        .filter(setting -> !setting.equals(Variants.RECEIVERS))
        .map(this::setting)
        .flatMap(Optional::stream)
        .findFirst();
  }

  private <T> Optional<String> setting(Setting<T> setting) {
    Function<Network, String> value =
        network ->
            Optional.of(setting.format(setting.of(network)))
                .filter(text -> !text.isEmpty())
                .orElse("not set");
    String label = "“" + setting.description().label() + "”";
    // A table of walls, or a whole radio, would not fit into a sentence.
    return differing(label, value.apply(a), value.apply(b))
        .map(
            sentence ->
                sentence.contains("\n") || sentence.length() > 200
                    ? "they differ in " + label
                    : sentence);
  }

  /** For what no setting names, such as a table of links. */
  private Optional<String> costs() {
    if (a.table().isEmpty()
        && b.table().isEmpty()
        && ProblemText.variants(a).isEmpty()
        && ProblemText.variants(b).isEmpty()) {
      return Optional.empty();
    }
    int[] counterparts = IntStream.range(0, a.size()).map(this::counterpart).toArray();
    for (int from = 0; from < a.size(); from++) {
      for (int to = 0; to < a.size(); to++) {
        double one = a.cost(from, to);
        double other = b.cost(counterparts[from], counterparts[to]);
        if (!Energies.same(one, other)) {
          return differing(
              "the cost from " + ProblemText.id(a, from) + " to " + ProblemText.id(a, to),
              cost(one),
              cost(other));
        }
      }
    }
    return Optional.empty();
  }

  private static String cost(double cost) {
    return Double.isFinite(cost) ? Figures.plain(cost) : "infinite";
  }

  private static Optional<String> differing(String what, String first, String second) {
    return first.equals(second)
        ? Optional.empty()
        : Optional.of("%s is %s in the first and %s in the second".formatted(what, first, second));
  }
}
