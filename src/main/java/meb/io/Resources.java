package meb.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** The files of {@code instances/}, as packed into the program. */
final class Resources {
  record Row(List<String> header, List<String> cells) {
    String get(String column) {
      return cells.get(header.indexOf(column));
    }
  }

  private Resources() {}

  static String text(String name) {
    return new String(bytes(name), UTF_8);
  }

  static byte[] bytes(String name) {
    try (InputStream stream = Resources.class.getResourceAsStream("instances/" + name)) {
      return Objects.requireNonNull(stream, name).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rows under the header. No cell is quoted, so the start need not load a CSV reader. */
  static List<Row> table(String name) {
    List<List<String>> lines =
        text(name).lines().map(line -> List.of(line.split(",", -1))).toList();
    return lines.stream().skip(1).map(cells -> new Row(lines.get(0), cells)).toList();
  }
}
