package meb.io.reader;

import java.util.HashSet;
import java.util.Set;
import meb.io.format.Extract;
import meb.io.format.Records;
import meb.io.format.ReferenceSystem;
import meb.io.text.Xml;

/** Reads where the nodes of an ns-3 animation start. */
final class NetAnim {
  private NetAnim() {}

  static Extract read(Xml xml) {
    Records nodes = new Records("id", "x", "y");
    Set<String> seen = new HashSet<>();
    xml.forEachDescendant(
        name -> {
          // Older versions write a node again whenever it moves.
          if (name.equals("node") && seen.add(xml.attribute("id"))) {
            nodes.add(
                xml.line(), xml.attribute("id"), xml.attribute("locX"), xml.attribute("locY"));
            if (!xml.attribute("locZ").isEmpty()) {
              nodes.put("z", xml.attribute("locZ"));
            }
          }
        });
    return Extract.of(new Extract.Nodes(nodes.toSheet(), ReferenceSystem.PLANE))
        .noting("These are the starting positions.");
  }
}
