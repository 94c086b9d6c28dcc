package meb.io.text;

import java.io.FilterReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.HashSet;
import java.util.MissingResourceException;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import meb.model.InputException;
import meb.text.Figures;

/**
 * A cursor that walks XML from element to element, in bounded memory. It fetches nothing, and drops
 * the prefixes of names.
 */
public final class Xml {
  private static final int DEEPEST = 100;
  private static final int LONGEST_PIECE = 8 << 20;
  private static final int MOST_ELEMENTS_AND_ATTRIBUTES = 8_000_000;
  private static final int LONGEST_TEXT = 1_000;

  /** The parser keeps every name that it has seen. */
  private static final int MOST_NAMES = 20_000;

  private final XMLStreamReader parser;
  private final Set<String> names = new HashSet<>();
  private int depth;
  private int nameCount;
  private int sinceLastEvent;

  private Xml(Reader source) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Many KML files use a prefix that they never declare.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    parser =
        factory.createXMLStreamReader(
            new FilterReader(source) {
              @Override
              public int read(char[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, length);
                sinceLastEvent += read;
                if (sinceLastEvent > LONGEST_PIECE) {
                  throw new InputException("a tag or a comment in the XML is too long");
                }
                return read;
              }
            });
  }

  /** Gives {@code work} the cursor at the root element. */
  public static <T> T read(Text text, Function<Xml, T> work) {
    try (PushbackReader source = new PushbackReader(text.reader())) {
      int first = source.read();
      while (Character.isWhitespace(first)) {
        first = source.read();
      }
      source.unread(first);
      Xml xml = new Xml(source);
      if (!xml.nextChild(0)) {
        throw new InputException("not valid XML");
      }
      return work.apply(xml);
    } catch (XMLStreamException e) {
      throw invalid(e);
    } catch (IOException | MissingResourceException e) {
      // The JDK's parser lacks the text of some of its own complaints.
      throw new InputException("not valid XML", e);
    }
  }

  private static InputException invalid(XMLStreamException e) {
    String cause =
        "not valid XML: "
            + Figures.shortened(
                String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""), 200);
    return new InputException(
        e.getLocation() == null ? cause : "line " + e.getLocation().getLineNumber() + ": " + cause,
        e);
  }

  public String name() {
    return withoutPrefix(parser.getLocalName());
  }

  public int line() {
    return parser.getLocation().getLineNumber();
  }

  /** Empty if the element has none of that name. */
  public String attribute(String name) {
    for (int index = 0; index < parser.getAttributeCount(); index++) {
      if (withoutPrefix(parser.getAttributeLocalName(index)).equals(name)) {
        return parser.getAttributeValue(index);
      }
    }
    return "";
  }

  public void forEachAttribute(BiConsumer<String, String> action) {
    for (int index = 0; index < parser.getAttributeCount(); index++) {
      action.accept(
          withoutPrefix(parser.getAttributeLocalName(index)), parser.getAttributeValue(index));
    }
  }

  /** Stops at each child of this element, by name. What the action leaves unread is skipped. */
  public void forEachChild(Consumer<String> action) {
    for (int level = depth; nextChild(level); ) {
      action.accept(name());
    }
  }

  /** Stops at each element within this one, unless the action has read it as part of another. */
  public void forEachDescendant(Consumer<String> action) {
    for (int level = depth; depth >= level; ) {
      if (next() == XMLStreamConstants.START_ELEMENT) {
        action.accept(name());
      }
    }
  }

  /** The beginning of all text within this element. */
  public String text() {
    return text(child -> {}).strip();
  }

  /** Likewise, but without the text of those inner elements that the action reads. */
  public String text(Consumer<String> action) {
    StringBuilder text = new StringBuilder();
    for (int level = depth; depth >= level; ) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        action.accept(name());
      } else if (event == XMLStreamConstants.CHARACTERS && text.length() < LONGEST_TEXT) {
        text.append(
            parser.getTextCharacters(),
            parser.getTextStart(),
            Math.min(LONGEST_TEXT, parser.getTextLength()));
      }
    }
    return text.toString();
  }

  public void skip() {
    forEachChild(child -> {});
  }

  private boolean nextChild(int level) {
    while (depth >= level) {
      int event = next();
      if (event == XMLStreamConstants.END_DOCUMENT) {
        return false;
      }
      if (event == XMLStreamConstants.START_ELEMENT && depth == level + 1) {
        return true;
      }
    }
    return false;
  }

  private int next() {
    try {
      int event = parser.next();
      sinceLastEvent = 0;
      if (event == XMLStreamConstants.START_ELEMENT) {
        enter();
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
        count(parser.getPITarget());
      }
      return event;
    } catch (XMLStreamException e) {
      throw invalid(e);
    }
  }

  private void enter() {
    if (++depth > DEEPEST) {
      throw new InputException("line " + line() + ": the elements are nested too deeply");
    }
    count(parser.getLocalName());
    for (int index = 0; index < parser.getAttributeCount(); index++) {
      count(parser.getAttributeLocalName(index));
    }
  }

  private void count(String name) {
    if (++nameCount > MOST_ELEMENTS_AND_ATTRIBUTES) {
      throw new InputException("line " + line() + ": the XML holds more than a network could");
    }
    if (names.add(name) && names.size() > MOST_NAMES) {
      throw new InputException("line " + line() + ": the XML has too many kinds of element");
    }
  }

  private static String withoutPrefix(String name) {
    return name.substring(name.indexOf(':') + 1);
  }
}
