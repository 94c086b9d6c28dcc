package meb.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A row of {@code instances/reference.csv}. */
public record Reference(String name, int nodes, double best, double bip) {
  public static List<Reference> all() {
    try {
      return Files.readAllLines(Path.of("instances", "reference.csv")).stream()
          .skip(1)
          .map(line -> line.split(",", -1))
          .map(
              row ->
                  new Reference(
                      row[0],
                      Integer.parseInt(row[1]),
                      Double.parseDouble(row[2]),
                      Double.parseDouble(row[6])))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<Reference> ofSize(int nodes) {
    return all().stream().filter(reference -> reference.nodes == nodes).toList();
  }
}
