package meb.variant;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import meb.model.Network;
import meb.text.Figures;
import meb.text.NodeNames;

/** A problem in a few words. */
public final class ProblemText {
  private ProblemText() {}

  /** "54 nodes, source 1, alpha 2, range 12". */
  public static String of(Network network) {
    List<String> parts = new ArrayList<>();
    parts.add(Figures.count(network.livingCount(), "node"));
    parts.add("source " + id(network, network.source()));
    parts.add(pricing(network));
    parts.addAll(variants(network));
    return String.join(", ", parts);
  }

  public static String pricing(Network network) {
    return Variants.ALPHA.appliesTo(network)
        ? "alpha " + Figures.plain(network.alpha())
        : "given costs";
  }

  /** What sets the problem apart from the paper's. */
  public static List<String> variants(Network network) {
    return Variants.ALL.stream().flatMap(variant -> variant.words(network).stream()).toList();
  }

  /** A node's id, short enough for a sentence and unlike any other's. */
  public static String id(Network network, int node) {
    return NodeNames.of(network).name(node);
  }

  /** The first few ids, and how many more there are. */
  public static String ids(Network network, List<Integer> nodes) {
    int most = 30;
    return nodes.stream()
            .limit(most)
            .map(node -> id(network, node))
            .collect(Collectors.joining(", "))
        + (nodes.size() > most ? " and " + (nodes.size() - most) + " more" : "");
  }
}
