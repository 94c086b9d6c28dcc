package meb.io.reader;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import meb.io.text.Text;
import meb.model.InputException;

/**
 * Splits source text into words, quoted strings, marks and line ends, however long its lines are.
 */
final class Tokens {
  private static final int LONGEST = 100_000;
  private static final int MOST = 12_000_000;
  private static final int END = -1;

  private final Reader reader;
  private final String marks;
  private final String quotes;
  private final String comments;
  private final char[] buffer = new char[1 << 13];
  private final StringBuilder text = new StringBuilder();
  private int at;
  private int filled;
  private int count;
  private int line = 1;
  private char mark;
  private boolean quoted;

  /** Each argument lists characters; those of {@code comments} count only where a token starts. */
  Tokens(Text source, String marks, String quotes, String comments) {
    reader = source.reader();
    this.marks = marks;
    this.quotes = quotes;
    this.comments = comments;
  }

  /** False at the end. */
  boolean next() {
    while (peek() != END && isSpace(peek())) {
      at++;
    }
    if (comments.indexOf(peek()) >= 0) {
      while (peek() != END && peek() != '\n' && peek() != '\r') {
        at++;
      }
    }
    if (peek() == END) {
      return false;
    }
    if (++count > MOST) {
      throw error("the file holds more than a network could");
    }
    char first = take();
    text.setLength(0);
    quoted = quotes.indexOf(first) >= 0;
    mark = first == '\n' || marks.indexOf(first) >= 0 ? first : 0;
    if (quoted) {
      string(first);
    } else if (mark == 0) {
      text.append(first);
      while (peek() > ' ' && !isSpace(peek()) && marks.indexOf(peek()) < 0) {
        append(take());
      }
    }
    return true;
  }

  boolean nextInAnyLine() {
    boolean more = next();
    while (more && is('\n')) {
      more = next();
    }
    return more;
  }

  private void string(char quote) {
    int opened = line;
    while (peek() != quote) {
      if (peek() == END) {
        throw new InputException("line " + opened + ": a quote is opened here and never closed");
      }
      append(take());
    }
    at++;
  }

  private void append(char character) {
    if (text.append(character).length() > LONGEST) {
      throw error("a word or a text is too long");
    }
  }

  private static boolean isSpace(int character) {
    return (character <= ' ' && character != '\n' && character != '\r') || character == '\u00A0';
  }

  /** Any line ending is taken as one. */
  private char take() {
    char character = buffer[at++];
    if (character == '\r' && peek() == '\n') {
      at++;
    }
    if (character == '\r' || character == '\n') {
      line++;
      return '\n';
    }
    return character;
  }

  /** The character right after the token, or -1. */
  int peek() {
    if (at == filled) {
      try {
        filled = Math.max(0, reader.read(buffer));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      at = 0;
    }
    return at < filled ? buffer[at] : END;
  }

  boolean is(char wanted) {
    return mark == wanted;
  }

  boolean isAnyOf(String wanted) {
    return wanted.indexOf(mark) >= 0;
  }

  /** Whether it is a word or a string. */
  boolean isValue() {
    return mark == 0;
  }

  boolean isQuoted() {
    return quoted;
  }

  String text() {
    return text.toString();
  }

  int line() {
    return is('\n') ? line - 1 : line;
  }

  InputException error(String cause) {
    return new InputException("line " + line() + ": " + cause);
  }
}
