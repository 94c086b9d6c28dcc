package meb.io.reader;

import java.util.List;
import meb.io.format.Extract;
import meb.io.format.Records;
import meb.io.format.ReferenceSystem;
import meb.io.text.Xml;
import meb.model.InputException;

/** Reads the motes of a Cooja simulation, in the old layout or the new. */
final class Cooja {
  private static final List<String> FIELDS = List.of("id", "x", "y", "z");

  private Cooja() {}

  static Extract read(Xml xml) {
    Records motes = new Records("id", "x", "y", "z");
    xml.forEachDescendant(
        name -> {
          // These have motes and a z of their own, which mean something else.
          if (name.equals("plugin") || name.equals("radiomedium")) {
            xml.skip();
          } else if (name.equals("mote")) {
            mote(xml, motes);
          }
        });
    if (motes.size() == 0) {
      throw new InputException("this Cooja simulation has no motes in it");
    }
    return Extract.of(new Extract.Nodes(motes.toSheet(), ReferenceSystem.PLANE));
  }

  private static void mote(Xml xml, Records motes) {
    int line = xml.line();
    String[] values = {Integer.toString(motes.size() + 1), "", "", "0"};
    xml.forEachDescendant(
        name -> {
          if (FIELDS.contains(name)) {
            values[FIELDS.indexOf(name)] = xml.text();
          } else if (name.equals("pos")) {
            xml.forEachAttribute(
                (axis, value) -> {
                  if (FIELDS.indexOf(axis) > 0) {
                    values[FIELDS.indexOf(axis)] = value;
                  }
                });
          }
        });
    motes.add(line, values);
  }
}
