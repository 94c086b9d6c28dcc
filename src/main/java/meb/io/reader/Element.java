package meb.io.reader;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import meb.io.format.Records;
import meb.io.text.Row;
import meb.io.text.Xml;
import meb.model.InputException;

/**
 * A value or a container in JSON or XML. The items of an array have an empty name.
 *
 * @param text empty for a container
 */
record Element(String name, int line, String text, List<Element> children) {
  private static final int MOST = 900_000;
  private static final int MOST_CHARACTERS = 20_000_000;
  private static final int LONGEST_TEXT = 200;

  /** Stops a tree before it outgrows a small heap. */
  static final class Budget {
    private int elements;
    private int characters;

    Element leaf(String name, int line, String text) {
      String kept = text.substring(0, Math.min(LONGEST_TEXT, text.length()));
      characters += kept.length() + (name.length() > 40 ? name.length() : 0);
      return counted(new Element(name, line, kept, List.of()));
    }

    Element container(String name, int line, List<Element> children) {
      elements++;
      return counted(new Element(name, line, "", List.copyOf(children)));
    }

    private Element counted(Element element) {
      if (++elements > MOST || characters > MOST_CHARACTERS) {
        throw new InputException(
            "line " + element.line + ": the file holds more than a network of 20,000 nodes could");
      }
      return element;
    }
  }

  static Element of(Xml xml) {
    return of(xml, new Budget());
  }

  private static Element of(Xml xml, Budget budget) {
    String name = xml.name();
    int line = xml.line();
    List<Element> children = new ArrayList<>();
    xml.forEachAttribute((key, value) -> children.add(budget.leaf(key, line, value)));
    String text = xml.text(child -> children.add(of(xml, budget))).strip();
    if (children.isEmpty()) {
      return budget.leaf(name, line, text);
    }
    if (!text.isEmpty()) {
      children.add(budget.leaf(name, line, text));
    }
    return budget.container(name, line, children);
  }

  /** The value at which the parser stands. */
  static Element of(String name, JsonParser parser, Budget budget) throws IOException {
    int line = parser.currentTokenLocation().getLineNr();
    if (!parser.currentToken().isStructStart()) {
      return budget.leaf(
          name, line, parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getText());
    }
    List<Element> children = new ArrayList<>();
    for (JsonToken token = parser.nextToken(); !token.isStructEnd(); token = parser.nextToken()) {
      String key = token == JsonToken.FIELD_NAME ? parser.currentName() : "";
      if (token == JsonToken.FIELD_NAME) {
        parser.nextToken();
      }
      children.add(of(key, parser, budget));
    }
    return budget.container(name, line, children);
  }

  boolean isLeaf() {
    return children.isEmpty();
  }

  boolean isArray() {
    return !isLeaf() && children.get(0).name.isEmpty();
  }

  boolean isArrayOfValues() {
    return isArray() && children.stream().allMatch(Element::isLeaf);
  }

  /** The child of that name, or an empty leaf. */
  Element get(String key) {
    return children.stream()
        .filter(child -> child.name.equals(key))
        .findFirst()
        .orElse(new Element(key, line, "", List.of()));
  }

  Row asRow() {
    return new Row(line, children.stream().map(Element::text).toList());
  }

  /** Puts its values into the latest record, under their paths. A short array becomes one cell. */
  void flattenInto(Records records, String path) {
    for (Element child : children) {
      if (child.isLeaf()) {
        // A column that is null everywhere is none.
        if (!child.text.isEmpty()) {
          records.put(path + child.name, child.text);
        }
      } else if (child.isArrayOfValues() && child.children.size() <= 3) {
        records.put(path + child.name, "[" + String.join(", ", child.asRow().cells()) + "]");
      } else if (!child.isArray() && path.length() < 60) {
        child.flattenInto(records, path + child.name + ".");
      }
    }
  }
}
