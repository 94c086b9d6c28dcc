package meb.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static meb.model.BroadcastTree.NONE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.model.Network;
import meb.model.Node;
import meb.radio.Transceiver;
import meb.text.Figures;
import meb.text.Markup;

/** A tree for other programs: its nodes or its links as CSV, or both as GraphML. */
public enum TreeFiles {
  NODES("csv"),
  LINKS("csv"),
  GRAPHML("graphml");

  private final String extension;

  TreeFiles(String extension) {
    this.extension = extension;
  }

  public String extension() {
    return extension;
  }

  public String format(BroadcastTree tree) {
    return switch (this) {
      case NODES -> nodes(tree);
      case LINKS -> links(tree);
      case GRAPHML -> graph(tree);
    };
  }

  public void write(BroadcastTree tree, Path file) {
    Outputs.write(file, format(tree).getBytes(UTF_8));
  }

  private static String nodes(BroadcastTree tree) {
    Network network = tree.network();
    boolean levels = Transceiver.of(network).isPresent();
    StringBuilder csv =
        new StringBuilder(
            "id,x,y,z,parent,power,radius,alive,reached" + (levels ? ",dBm\n" : "\n"));
    for (int index = 0; index < network.size(); index++) {
      Node node = network.node(index);
      List<String> cells =
          new ArrayList<>(
              List.of(
                  Csv.text(node.id()),
                  Figures.plain(node.x()),
                  Figures.plain(node.y()),
                  Figures.plain(node.z()),
                  tree.parent(index) == NONE ? "" : Csv.text(network.node(tree.parent(index)).id()),
                  Figures.plain(tree.power(index)),
                  Figures.plain(tree.radius(index)),
                  Boolean.toString(node.alive()),
                  Boolean.toString(tree.reaches(index))));
      if (levels) {
        cells.add(
            Transceiver.levelOf(tree, index).map(level -> Figures.plain(level.dBm())).orElse(""));
      }
      csv.append(Csv.line(cells));
    }
    return csv.toString();
  }

  private static String links(BroadcastTree tree) {
    Network network = tree.network();
    return tree.links().stream()
        .map(
            link ->
                Csv.line(
                    List.of(
                        Csv.text(network.node(link.parent()).id()),
                        Csv.text(network.node(link.child()).id()),
                        Figures.plain(network.distance(link.parent(), link.child())),
                        Figures.plain(network.cost(link.parent(), link.child())),
                        Boolean.toString(tree.criticalChild(link.parent()) == link.child()))))
        .collect(Collectors.joining("", "source,target,distance,cost,critical\n", ""));
  }

  /** GraphML's ids may hold only some characters, so ours go into a label. */
  private static String graph(BroadcastTree tree) {
    Network network = tree.network();
    StringBuilder xml =
        new StringBuilder(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
            """);
    xml.append(key("node", "label", "string")).append(key("edge", "cost", "double"));
    List.of("x", "y", "z", "power").forEach(name -> xml.append(key("node", name, "double")));
    List.of("alive", "isSource").forEach(name -> xml.append(key("node", name, "boolean")));
    xml.append("  <graph edgedefault=\"directed\">\n");
    for (int index = 0; index < network.size(); index++) {
      Node node = network.node(index);
      xml.append(
          "    <node id=\"n"
              + index
              + "\">"
              + data("label", Markup.escape(node.id()))
              + data("x", node.x())
              + data("y", node.y())
              + data("z", node.z())
              + data("power", tree.power(index))
              + data("alive", node.alive())
              + data("isSource", index == network.source())
              + "</node>\n");
    }
    for (Link link : tree.links()) {
      xml.append(
          "    <edge source=\"n"
              + link.parent()
              + "\" target=\"n"
              + link.child()
              + "\">"
              + data("cost", network.cost(link.parent(), link.child()))
              + "</edge>\n");
    }
    return xml.append("  </graph>\n").append("</graphml>\n").toString();
  }

  private static String key(String owner, String name, String type) {
    return "  <key id=\"%2$s\" for=\"%1$s\" attr.name=\"%2$s\" attr.type=\"%3$s\"/>\n"
        .formatted(owner, name, type);
  }

  private static String data(String key, Object value) {
    return "<data key=\"" + key + "\">" + value + "</data>";
  }
}
