package meb.io.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import meb.model.InputException;
import meb.model.LinkTable;
import meb.model.Network;
import meb.model.Node;
import meb.text.Figures;
import org.jspecify.annotations.Nullable;

/** Collects a file's nodes, and what the user should know about how they were read. */
public final class Sites {
  private final String name;
  private final Reading reading;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<String, Integer> lines = new HashMap<>();
  private final List<String> notes = new ArrayList<>();
  private boolean inDegrees;
  private @Nullable LinkTable table;

  public Sites(String name, Reading reading) {
    this.name = name;
    this.reading = reading;
  }

  Reading reading() {
    return reading;
  }

  int count() {
    return nodes.size();
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  /** From now on x is a longitude and y a latitude. */
  void expectDegrees() {
    inDegrees = true;
  }

  void useTable(LinkTable links) {
    table = links;
  }

  void add(int line, String id, double x, double y, double z) {
    add(line, id, x, y, z, OptionalDouble.empty());
  }

  void add(int line, String id, double x, double y, double z, OptionalDouble range) {
    Network.requireWithinLimit(nodes.size() + 1);
    try {
      Integer earlier = lines.putIfAbsent(id, line);
      if (earlier != null) {
        throw new InputException(
            "the id " + Figures.shortened(id, 40) + " is already used on line " + earlier);
      }
      if (inDegrees && !Projection.areDegrees(x, y)) {
        throw new InputException(
            "latitude %s and longitude %s lie outside the globe"
                .formatted(Figures.energy(y), Figures.energy(x)));
      }
      if (Math.hypot(Math.hypot(x, y), z) > 1e150) {
        throw new InputException(
            "the coordinates are so large that energies overflow; use a larger unit of length");
      }
      nodes.add(new Node(id, x, y).withHeight(reading.flat() ? 0 : z).withRange(range));
    } catch (InputException e) {
      throw e.at("line " + line);
    }
  }

  /** To be called once, after the reader has finished. */
  public Network toNetwork() {
    if (nodes.isEmpty()) {
      throw new InputException("found no nodes");
    }
    if (inDegrees) {
      Projection projection = new Projection(nodes);
      notes.addAll(projection.describe(nodes));
      nodes.replaceAll(projection::toMetres);
    }
    Network network = Network.of(name, nodes);
    if (network.hasHeights()) {
      note("Distances use the heights; the picture is the view from above.");
    }
    return table == null ? network : network.withTable(table);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }
}
