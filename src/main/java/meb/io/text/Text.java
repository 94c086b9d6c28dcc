package meb.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import meb.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A file's bytes as UTF-8, UTF-16 or Windows-1252, with or without a mark. It is decoded as it is
 * read, so that the largest file allowed fits into a small heap.
 */
public final class Text {
  private static final int LONGEST_LINE = 1_000_000;
  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#([A-Z/0]{3,5}[!?]|N/A)");
  private static final int MOST_LINES = 4_100_000;
  private static final int MOST_COMMENTS = 1_100_000;
  private static final int CHUNK = 1 << 16;
  private static final int OVERLAP = 128;

  private final byte[] bytes;
  private final Charset charset;
  private final int start;
  private boolean linesChecked;

  public static Text of(String text) {
    return new Text(text.getBytes(UTF_8));
  }

  /** Takes the bytes over. Refuses them if they are binary or blank. */
  public Text(byte[] bytes) {
    this.bytes = bytes;
    int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
    boolean markedUtf8 = mark == 0xEFBB && bytes.length > 2 && bytes[2] == (byte) 0xBF;
    start = markedUtf8 ? 3 : mark == 0xFEFF || mark == 0xFFFE ? 2 : 0;
    charset =
        mark == 0xFEFF
            ? StandardCharsets.UTF_16BE
            : mark == 0xFFFE ? StandardCharsets.UTF_16LE : guess(bytes);
    String head = head();
    if (head.chars().anyMatch(character -> character < '\b')) {
      throw new InputException("this is a binary file, not text");
    }
    if (head.isEmpty()) {
      throw new InputException("the file is empty");
    }
  }

  private static Charset guess(byte[] bytes) {
    if (bytes.length >= 4
        && (bytes[0] == 0) != (bytes[1] == 0)
        && (bytes[0] == 0) == (bytes[2] == 0)
        && (bytes[1] == 0) == (bytes[3] == 0)) {
      return bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    int ascii = 0;
    while (ascii < bytes.length && bytes[ascii] >= 0) {
      ascii++;
    }
    try (Reader strict =
        new InputStreamReader(
            new ByteArrayInputStream(bytes, ascii, bytes.length - ascii), UTF_8.newDecoder())) {
      strict.transferTo(Writer.nullWriter());
      return UTF_8;
    } catch (IOException notUtf8) {
      return Charset.forName("windows-1252");
    }
  }

  public Reader reader() {
    return new InputStreamReader(
        new ByteArrayInputStream(bytes, start, bytes.length - start), charset);
  }

  /** The beginning, without leading space. */
  public String head() {
    return new String(bytes, start, Math.min(1 << 17, bytes.length - start), charset)
        .stripLeading();
  }

  /** In bytes. */
  public int size() {
    return bytes.length;
  }

  public String whole() {
    return new String(bytes, start, bytes.length - start, charset);
  }

  /**
   * Whether one of these ASCII words occurs anywhere. It takes milliseconds for the largest file.
   */
  public boolean contains(String... words) {
    Charset quick = charset.name().startsWith("UTF-16") ? charset : StandardCharsets.ISO_8859_1;
    for (int from = start; from < bytes.length; from += CHUNK) {
      String chunk = new String(bytes, from, Math.min(CHUNK + OVERLAP, bytes.length - from), quick);
      for (String word : words) {
        if (chunk.contains(word)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The lines that are not blank, each as one cell. */
  public Stream<Row> lines() {
    return Rows.stream(lineSupplier());
  }

  Supplier<@Nullable Row> lineSupplier() {
    requireFewShortLines();
    Iterator<String> lines = new BufferedReader(reader()).lines().iterator();
    return new Supplier<@Nullable Row>() {
      private int number;

      @Override
      public @Nullable Row get() {
        while (lines.hasNext()) {
          String line = lines.next();
          number++;
          if (!line.isBlank()) {
            return new Row(
                number,
                List.of(line.replace('\u00A0', ' ').replace('\uFEFF', ' ').replace('\u001A', ' ')));
          }
        }
        return null;
      }
    };
  }

  /** The lines that are neither blank nor a comment. */
  public Stream<Row> contentLines() {
    return lines().filter(line -> !isComment(line.cell(0)));
  }

  static boolean isComment(String line) {
    String start = line.stripLeading();
    return start.isEmpty()
        || (start.startsWith("#") && !SPREADSHEET_ERROR.matcher(start).lookingAt())
        || start.startsWith("%")
        || start.startsWith("//");
  }

  /** Within these limits, any file is read or refused in good time. */
  private void requireFewShortLines() {
    int lines = 0;
    int comments = 0;
    for (int index = 0, from = 0; !linesChecked && index <= bytes.length; index++) {
      if (index == bytes.length || bytes[index] == '\n' || bytes[index] == '\r') {
        if (index - from > LONGEST_LINE) {
          throw new InputException("the line at byte " + from + " is too long for a network");
        }
        // Blank lines and comments weigh more, since each look at the first rows has to pass them.
        boolean ending =
            index > 0
                && index < bytes.length
                && bytes[index] == '\n'
                && (bytes[index - 1] == '\r' || bytes[index - 1] == 0);
        if (index - from > 1 && bytes[from] != '#' && bytes[from] != '%' && bytes[from] != '/') {
          lines++;
        } else if (!ending) {
          comments++;
        }
        from = index + 1;
      }
    }
    if (lines > MOST_LINES || comments > MOST_COMMENTS) {
      throw new InputException(
          "the file has too many lines: a network can hold at most 20,000 nodes, or 4 million"
              + " links");
    }
    linesChecked = true;
  }
}
