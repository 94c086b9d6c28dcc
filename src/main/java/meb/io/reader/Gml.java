package meb.io.reader;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import meb.io.format.Extract;
import meb.io.text.Text;
import meb.text.Figures;

/** Reads the Graph Modelling Language: keys with values, and lists of them in brackets. */
final class Gml {
  private static final Pattern START =
      Pattern.compile("(?m)^[ \\t]*+(Creator [^\\[\\n]{0,200}? )?graph\\s*+\\[");
  private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,6}|quot|amp|lt|gt);");
  private static final int DEEPEST = 64;
  private static final int MOST_FIELDS = 500;

  private final Tokens tokens;
  private final Graph graph = new Graph();
  private boolean directed;

  private Gml(Text text) {
    tokens = new Tokens(text, "[]", "\"", "#");
  }

  static boolean recognises(String head) {
    return START.matcher(head).find() && !head.matches("(?s)graph\\s*+\\[\\s*+[\\[(\\d].*");
  }

  static Extract read(Text text) {
    Gml file = new Gml(text);
    while (file.tokens.nextInAnyLine()) {
      if (file.tokens.is('[')) {
        file.graph();
      }
    }
    return file.graph.toExtract(file.directed);
  }

  private void graph() {
    for (String key = next(); !tokens.is(']'); key = next()) {
      int line = tokens.line();
      String value = next();
      Map<String, String> fields = new LinkedHashMap<>();
      if (tokens.is('[')) {
        list("", fields, 0);
      }
      if (key.equals("directed")) {
        directed = value.equals("1");
      } else if (key.equals("node")) {
        graph.nodes.add(line);
        fields.forEach(graph.nodes::put);
      } else if (key.equals("edge")
          && graph.addEdge(
              line, fields.getOrDefault("source", ""), fields.getOrDefault("target", ""))) {
        fields.forEach(graph::putOnEdge);
      }
    }
  }

  private void list(String path, Map<String, String> fields, int depth) {
    if (depth > DEEPEST) {
      throw tokens.error("the lists are nested too deeply");
    }
    for (String key = next(); !tokens.is(']'); key = next()) {
      if (tokens.is('[')) {
        throw tokens.error("a list has no key");
      }
      String value = next();
      if (tokens.is(']')) {
        throw tokens.error(Figures.shortened(key, 30) + " has no value");
      } else if (tokens.is('[')) {
        list(depth < 3 ? path + key + "." : path, fields, depth + 1);
      } else if (fields.size() < MOST_FIELDS
          && !value.equals("_networkx_list_start")
          && !path.startsWith("LabelGraphics")) {
        // NetworkX writes a pair as the same key twice.
        fields.merge(
            path + key,
            unescaped(value),
            (one, other) -> one.length() < 100 ? one + ", " + other : one);
      }
    }
  }

  private String next() {
    if (!tokens.nextInAnyLine()) {
      throw tokens.error("the file ends before its brackets are closed");
    }
    return tokens.text();
  }

  private static String unescaped(String value) {
    return value.indexOf('&') < 0
        ? value
        : ENTITY
            .matcher(value)
            .replaceAll(
                entity ->
                    Matcher.quoteReplacement(
                        switch (entity.group(1)) {
                          case "quot" -> "\"";
                          case "amp" -> "&";
                          case "lt" -> "<";
                          case "gt" -> ">";
                          default ->
                              Character.toString(Integer.parseInt(entity.group(1).substring(1)));
                        }));
  }
}
