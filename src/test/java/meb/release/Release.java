package meb.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The record of what has been released; the README in its folder describes it. */
final class Release {
  static final Path FOLDER = Path.of("src/test/resources/release");
  static final Path FILES = FOLDER.resolve("files");
  static final Path API = FOLDER.resolve("api.txt");
  static final Path FLAGS = FOLDER.resolve("flags.txt");

  private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z][a-z-]+)  ");
  private static final Pattern FLAG = Pattern.compile("(?m)^ {2,6}(?:(-\\w), )?(--[a-z-]+=?)");

  private Release() {}

  /** Copies the released files, so that no command can change them. */
  static void copyFilesTo(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(FILES)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(FILES.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  /**
   * Lines such as "meb solve --seed=", from a program that answers a command line with its text.
   */
  static List<String> flags(UnaryOperator<String> program) {
    Stream<String> commands =
        COMMAND.matcher(program.apply("--help")).results().map(found -> found.group(1) + " ");
    return Stream.concat(Stream.of(""), commands)
        .flatMap(
            command ->
                FLAG.matcher(program.apply(command + "--help"))
                    .results()
                    .flatMap(flag -> Stream.of(flag.group(1), flag.group(2)))
                    .filter(flag -> flag != null)
                    .map(flag -> "meb " + command + flag))
        .sorted()
        .toList();
  }
}
