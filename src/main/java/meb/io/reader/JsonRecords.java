package meb.io.reader;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import meb.io.format.Json;
import meb.io.format.Part;
import meb.io.format.Reading;
import meb.io.text.Text;

/** Reads JSON of no known format, a record a line too, and dictionaries as Python prints them. */
final class JsonRecords {
  private static final Pattern ASSIGNMENT =
      Pattern.compile("(?:(?:const|let|var) )?[\\w.]{1,60}+\\s*+=\\s*+(?=[\\[{])");
  private static final Pattern START =
      Pattern.compile(
          "(\\[\\s*+)?\\{\\s*+(\"|\\}|$|['\\w][^:{}\\[\\],]{0,80}+:\\s*+(?![\\w.]++\\()[^\\s(\\[])");
  private static final Pattern PYTHON =
      Pattern.compile(
          "'(?:[^'\\\\]|\\\\.){0,200}+'|\"(?:[^\"\\\\]|\\\\.){0,200}+\"|\\b(?:None|True|False|nan)\\b|[()]|;\\s*+$");
  private static final Pattern TUPLE = Pattern.compile("\\{\\s*+\"[^\"]*+\"\\s*+:\\s*+\\(");
  private static final Pattern REMARKS = Pattern.compile("\\A(?:(?:#|//).*+\\s*+){0,50}+");
  private static final int LONGEST_PYTHON = 8 << 20;

  private JsonRecords() {}

  static boolean recognises(String head) {
    String value = withoutAssignment(REMARKS.matcher(head).replaceFirst(""));
    return START.matcher(value).lookingAt() && !TUPLE.matcher(value).lookingAt();
  }

  private static String withoutAssignment(String text) {
    Matcher name = ASSIGNMENT.matcher(text);
    return name.lookingAt() ? text.substring(name.end()) : text;
  }

  static List<Part> read(Text text, Reading reading) {
    boolean json = text.head().matches("(?s)[\\[{\\s]++\".*") || text.size() > LONGEST_PYTHON;
    Element root =
        Json.parse(
            json ? text : Text.of(asJson(REMARKS.matcher(text.whole().strip()).replaceFirst(""))),
            "list of nodes",
            JsonRecords::tree);
    return RecordLists.in(root, "JSON", reading);
  }

  private static String asJson(String python) {
    return PYTHON
        .matcher(withoutAssignment(python))
        .replaceAll(
            found ->
                switch (found.group()) {
                  case "None", "nan" -> "null";
                  case "True", "False" -> found.group().toLowerCase(Locale.ROOT);
                  case "(" -> "[";
                  case ")" -> "]";
                  default ->
                      found.group().startsWith(";") ? "" : Matcher.quoteReplacement(found.group());
                });
  }

  private static Element tree(JsonParser parser) throws IOException {
    Stream.of(
            JsonReadFeature.ALLOW_SINGLE_QUOTES,
            JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
            JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
            JsonReadFeature.ALLOW_JAVA_COMMENTS,
            JsonReadFeature.ALLOW_YAML_COMMENTS,
            JsonReadFeature.ALLOW_TRAILING_COMMA)
        .forEach(feature -> parser.enable(feature.mappedFeature()));
    Element.Budget budget = new Element.Budget();
    List<Element> roots = new ArrayList<>();
    while (parser.nextToken() != null) {
      roots.add(Element.of("", parser, budget));
    }
    return roots.size() == 1 ? roots.get(0) : budget.container("", 1, roots);
  }
}
