package meb.io.format;

import java.util.List;
import java.util.function.Supplier;

/**
 * One of the tables in a file, among which {@code --sheet} chooses. It is read when it is needed.
 */
public record Part(String name, boolean hidden, Supplier<Extract> extract) {
  /** For a file with just one table. */
  public static List<Part> only(Extract extract) {
    return List.of(new Part("", false, () -> extract));
  }
}
