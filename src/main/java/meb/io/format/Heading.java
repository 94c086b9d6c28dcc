package meb.io.format;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import meb.text.Figures;

/** A column's heading, as its words in lower case and without its unit. */
public record Heading(String text, List<String> words, String joined) {
  /** The last parts of the headings of a pair whose order the file leaves open. */
  public static final String FIRST = "first";

  public static final String SECOND = "second";

  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[].*|[ _/-](in )?(m|km|cm|mm|ft|deg|degrees|dd|meters|metres|dbm?|mw)$");
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)");

  public static Heading of(String text) {
    String bare = UNIT.matcher(Figures.shortened(text, 100)).replaceAll("");
    List<String> words =
        Stream.of(BETWEEN_WORDS.split(bare, -1))
            .map(word -> word.toLowerCase(Locale.ROOT))
            .toList();
    return new Heading(text, words, String.join("", words));
  }

  /** The "lat" of "location.lat", as records in JSON or XML give it. */
  public Heading lastPart() {
    return of(text.substring(text.lastIndexOf('.') + 1));
  }

  /** What the headings of a split column's parts begin with. */
  public static String stem(String heading) {
    return heading.replaceFirst("(?s) ?[(\\[].*", "");
  }
}
