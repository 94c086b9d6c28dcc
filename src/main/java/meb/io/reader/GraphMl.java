package meb.io.reader;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import meb.io.format.Extract;
import meb.io.text.Xml;
import meb.model.InputException;
import meb.text.Decimals;

/** Reads GraphML, whose keys go by their {@code attr.name}. */
final class GraphMl {
  private static final int MOST_KEYS = 2_000;

  private final Xml xml;
  private final Graph graph = new Graph();
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, String> nodeDefaults = new LinkedHashMap<>();
  private final Map<String, String> edgeDefaults = new LinkedHashMap<>();
  private boolean directed = true;

  private GraphMl(Xml xml) {
    this.xml = xml;
  }

  static Extract read(Xml xml) {
    GraphMl file = new GraphMl(xml);
    xml.forEachChild(
        element -> {
          if (element.equals("key")) {
            file.key();
          } else if (element.equals("graph")) {
            file.directed = !xml.attribute("edgedefault").equals("undirected");
            file.graph();
          }
        });
    return file.graph.toExtract(file.directed);
  }

  private void key() {
    String id = xml.attribute("id");
    String name = xml.attribute("attr.name").isEmpty() ? id : xml.attribute("attr.name");
    Map<String, String> defaults =
        xml.attribute("for").equals("edge") ? edgeDefaults : nodeDefaults;
    names.put(id, name);
    if (names.size() > MOST_KEYS) {
      throw new InputException("line " + xml.line() + ": the graph has too many keys");
    }
    xml.forEachChild(
        element -> {
          if (element.equals("default")) {
            defaults.put(name, xml.text());
          }
        });
  }

  private void graph() {
    xml.forEachChild(
        element -> {
          if (element.equals("node")) {
            node();
          } else if (element.equals("edge")
              && graph.addEdge(xml.line(), xml.attribute("source"), xml.attribute("target"))) {
            xml.forEachChild(data -> graph.putOnEdge(keyName(), xml.text()));
            edgeDefaults.forEach(graph::putOnEdge);
          }
        });
  }

  private void node() {
    if (xml.attribute("yfiles.foldertype").isEmpty()) {
      graph.nodes.add(xml.line(), xml.attribute("id"));
    } else {
      // yEd's frame around a group of nodes is no node itself.
      xml.forEachChild(
          element -> {
            if (element.equals("graph")) {
              graph();
            }
          });
      return;
    }
    int count = graph.nodes.size();
    xml.forEachChild(
        element -> {
          if (element.equals("graph")) {
            graph();
          } else if (element.equals("data") && graph.nodes.size() == count) {
            String name = keyName();
            String value = xml.text(this::drawing).strip();
            if (!value.isEmpty()) {
              graph.nodes.put(name.equals("id") ? "data.id" : name, value);
            }
          }
        });
    nodeDefaults.forEach(graph.nodes::put);
  }

  private String keyName() {
    return names.getOrDefault(xml.attribute("key"), xml.attribute("key"));
  }

  /** yEd gives a node's label, and the corner and size of its box. */
  private void drawing(String element) {
    if (element.equals("Geometry")) {
      graph.nodes.put("x", centre("x", "width"));
      graph.nodes.put("y", centre("y", "height"));
    } else if (element.equals("NodeLabel")) {
      graph.nodes.put("label", xml.text());
    }
  }

  private String centre(String corner, String size) {
    OptionalDouble start = Decimals.parse(xml.attribute(corner));
    return start.isEmpty()
        ? xml.attribute(corner)
        : Double.toString(start.getAsDouble() + Decimals.parse(xml.attribute(size)).orElse(0) / 2);
  }
}
