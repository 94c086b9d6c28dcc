package meb.io.interpret;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import meb.model.Feature;
import meb.model.InputException;
import meb.model.Network;
import meb.model.Node;
import meb.model.Radio;
import meb.text.Figures;

/** Collects a file's nodes, and refuses the line of one that cannot be. */
final class NodeCollector {
  private static final Pattern GUARDED = Pattern.compile("'\\s*+[=+\\-@']");

  private final List<Node> nodes = new ArrayList<>();
  private final Map<String, Integer> lines = new HashMap<>();
  private final boolean named;
  private int source;
  private List<Feature> features = List.of();

  /** {@code named} says whether the ids are the file's own. */
  NodeCollector(boolean named) {
    this.named = named;
  }

  /** Without the apostrophe that keeps a spreadsheet from running an id as a formula. */
  static String unguarded(String id) {
    return id.startsWith("'") && GUARDED.matcher(id).lookingAt() ? id.substring(1) : id;
  }

  void add(int line, Supplier<Node> made) {
    Network.requireWithinLimit(nodes.size() + 1);
    try {
      Node node = made.get();
      Integer earlier = lines.putIfAbsent(node.id(), line);
      if (earlier != null) {
        throw new InputException(
            "the id " + Figures.shortened(node.id(), 40) + " is already used on line " + earlier);
      }
      if (Math.hypot(Math.hypot(node.x(), node.y()), node.z()) > 1e150) {
        throw new InputException(
            "the coordinates are so large that energies overflow; use a larger unit of length");
      }
      nodes.add(node);
    } catch (InputException e) {
      throw e.at("line " + line);
    }
  }

  /** From a longitude as x and a latitude as y. */
  void project(Notes notes) {
    Projection projection = new Projection(nodes);
    projection.describe(nodes, notes);
    nodes.replaceAll(projection::toMetres);
    features = List.of(projection.origin());
  }

  void startAt(int index) {
    source = index;
  }

  boolean isNamed() {
    return named;
  }

  List<Node> nodes() {
    return nodes;
  }

  Network toNetwork(String name) {
    return Network.of(name, nodes, source, Radio.PLAIN.alpha()).withFeatures(features);
  }
}
