package meb.release;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A line of commands.txt.
 *
 * @param free the fields and columns that must be there, but may hold other values
 */
record ReleasedCommand(int exitCode, List<String> words, Set<String> free) {
  /** Clocks and folders differ from run to run. */
  private static final Set<String> ALWAYS_FREE = Set.of("seconds", "secondsToBest", "origin");

  static List<ReleasedCommand> all() throws IOException {
    return Files.readAllLines(Release.FOLDER.resolve("commands.txt")).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> line.split(" \\| ", -1))
        .map(
            cells ->
                new ReleasedCommand(
                    Integer.parseInt(cells[0]),
                    List.of(cells[1].split(" ", -1)),
                    cells.length > 2 ? Set.of(cells[2].split(" ", -1)) : Set.of()))
        .toList();
  }

  /** The arguments, with a ~ before each file's name. */
  String line() {
    return words.stream()
        .filter(word -> !word.startsWith("1>"))
        .map(word -> word.replaceFirst("^>", "~"))
        .collect(Collectors.joining(" "));
  }

  /** The file that takes standard output. */
  Optional<String> printed() {
    return after("1>").findFirst();
  }

  List<String> written() {
    return Stream.concat(after(">"), after("1>")).toList();
  }

  boolean fixes(String field) {
    return !ALWAYS_FREE.contains(field) && !free.contains(field) && !free.contains("*");
  }

  private Stream<String> after(String mark) {
    return words.stream()
        .filter(word -> word.startsWith(mark))
        .map(word -> word.substring(mark.length()));
  }

  @Override
  public String toString() {
    return String.join(" ", words);
  }
}
