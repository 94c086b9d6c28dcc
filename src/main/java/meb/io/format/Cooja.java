package meb.io.format;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.MissingResourceException;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import meb.io.text.Row;
import meb.io.text.Text;
import meb.model.InputException;

/** Reads the motes of a Cooja simulation, in the old layout or the new. */
final class Cooja {
  private static final int DEEPEST = 100;

  private final XMLStreamReader xml;
  private final Sites sites;
  private final Deque<String> path = new ArrayDeque<>();

  /** The id, x, y and z of the mote that is being read. */
  private final String[] mote = new String[4];

  private int moteLine;

  private Cooja(XMLStreamReader xml, Sites sites) {
    this.xml = xml;
    this.sites = sites;
  }

  static boolean recognises(String head) {
    return head.matches("(?s)<[?!\\p{Alpha}].*");
  }

  static void read(Text text, Sites sites) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (Reader reader = text.reader()) {
      new Cooja(factory.createXMLStreamReader(reader), sites).read();
    } catch (XMLStreamException e) {
      String cause =
          "not valid XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new InputException(
          e.getLocation() == null
              ? cause
              : "line " + e.getLocation().getLineNumber() + ": " + cause,
          e);
    } catch (IOException | MissingResourceException e) {
      // The JDK's parser lacks the text of some of its own complaints.
      throw new InputException("not valid XML", e);
    }
  }

  private void read() throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        enter(xml.getLocalName());
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        leave(path.pop());
      }
    }
    if (sites.count() == 0) {
      throw new InputException("this XML file is no Cooja simulation with motes in it");
    }
  }

  private void enter(String name) throws XMLStreamException {
    if (path.size() > DEEPEST) {
      throw new InputException(
          "line " + xml.getLocation().getLineNumber() + ": the elements are nested too deeply");
    }
    // Plugins have motes and a z of their own, which mean something else.
    boolean inMote = path.contains("mote") && !path.contains("plugin");
    int field = inMote ? List.of("id", "x", "y", "z").indexOf(name) : -1;
    if (field >= 0) {
      mote[field] = xml.getElementText().strip();
      return;
    }
    if (name.equals("mote")) {
      Arrays.setAll(mote, i -> i == 0 ? Integer.toString(sites.count() + 1) : i == 3 ? "0" : "");
      moteLine = xml.getLocation().getLineNumber();
    } else if (inMote && name.equals("pos")) {
      for (int axis = 1; axis <= 3; axis++) {
        mote[axis] =
            Objects.requireNonNullElse(
                xml.getAttributeValue(null, "xyz".substring(axis - 1, axis)), mote[axis]);
      }
    }
    path.push(name);
  }

  private void leave(String name) {
    if (name.equals("mote")
        && path.contains("simulation")
        && !path.contains("plugin")
        && !path.contains("radiomedium")) {
      Row row = new Row(moteLine, List.of(mote));
      sites.add(moteLine, row.cell(0), row.number(1, "x"), row.number(2, "y"), row.number(3, "z"));
    }
  }
}
