package meb.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import meb.Main;
import meb.cli.Meb;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Scripts that were written against the release still work, and get the same answers. */
class ReleasedCommandsTest {
  @TempDir Path folder;

  @BeforeEach
  void copyTheReleasedFiles() throws IOException {
    Release.copyFilesTo(folder);
  }

  @Test
  void everyCommandKeepsItsFlags() throws IOException {
    List<String> current = Release.flags(line -> Meb.run(folder, line).out());
    assertThat(Files.readAllLines(Release.FLAGS))
        .isNotEmpty()
        .filteredOn(flag -> !current.contains(flag))
        .as("released, but gone")
        .isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("meb.release.ReleasedCommand#all")
  void itExitsAndWritesAsReleased(ReleasedCommand command) throws IOException {
    for (String name : command.written()) {
      Files.delete(folder.resolve(name));
    }
    runAndCompare(command);
  }

  static Stream<ReleasedCommand> batches() throws IOException {
    return ReleasedCommand.all().stream()
        .filter(command -> List.of("bench", "failures").contains(command.words().get(0)));
  }

  /** The rows that stay carry the release's fingerprints, and its timings show them untouched. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("batches")
  void aHalfFinishedFileOfRunsResumes(ReleasedCommand command) throws IOException {
    Path file = folder.resolve(command.written().get(0));
    List<String> rows = Files.readAllLines(file);
    int half = (rows.size() + 1) / 2;
    List<String> kept = rows.subList(0, half);
    Files.writeString(file, String.join("\n", kept) + "\n" + rows.get(half).substring(0, 20));

    runAndCompare(command);

    assertThat(Files.readAllLines(file).subList(0, half))
        .zipSatisfy(kept, (now, before) -> assertThat(now).startsWith(before));
  }

  private void runAndCompare(ReleasedCommand command) throws IOException {
    Meb run = Meb.run(folder, command.line());
    assertThat(run.exitCode()).as(run.err()).isEqualTo(command.exitCode());
    if (command.printed().isPresent()) {
      Files.writeString(folder.resolve(command.printed().get()), run.out());
    }
    for (String name : command.written()) {
      new Superset(command::fixes).check(folder.resolve(name), Release.FILES.resolve(name));
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  @Timeout(60)
  void ctrlCExitsWith130() throws IOException, InterruptedException {
    Path runs = folder.resolve("stopped.csv");
    // A build that runs in the background ignores the signal, and would pass that on.
    List<String> words = new ArrayList<>(List.of("env", "--default-signal=INT"));
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    words.addAll(List.of("bench", "u20.00", "--time", "60", "--out", runs.toString()));
    Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
    try {
      while (Files.notExists(runs)) {
        assertThat(process.waitFor(20, TimeUnit.MILLISECONDS)).as("ended early").isFalse();
      }
      new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor();
      assertThat(process.waitFor()).isEqualTo(130);
      assertThat(process.getInputStream()).asString(UTF_8).contains("Stopped");
    } finally {
      process.destroyForcibly();
    }
  }
}
