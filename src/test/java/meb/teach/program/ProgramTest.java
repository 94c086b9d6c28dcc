package meb.teach.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import meb.io.format.Json;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.InputException;
import meb.model.Network;
import meb.model.Radio;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Run;
import meb.solve.Settings;
import meb.solve.catalogue.Catalogue;
import meb.teach.ExplanationStep;
import meb.teach.Explanations;
import meb.teach.Replay;
import meb.teach.RunRecording;
import meb.testing.Networks;
import meb.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramTest {
  private static final Network LINE = Networks.at(0, 0, 3, 0, 6, 0);

  @TempDir Path folder;

  private Algorithm script(String text, double seconds) {
    return new Program(
            "mine",
            List.of(Programs.required("sh").toString(), "-c", "cd '" + folder + "'; " + text))
        .algorithm(Budget.UNLIMITED.withSeconds(seconds), failure -> {});
  }

  private static BroadcastTree solve(Algorithm algorithm, Network network) {
    return Run.solve(algorithm, network, 7, Budget.UNLIMITED).tree();
  }

  @Test
  void theExampleIsBipInTwentyLinesAlsoWithRangesAndADeadNode() throws IOException {
    assertThat(Program.example().lines()).hasSizeLessThanOrEqualTo(20);
    Path file = Files.writeString(folder.resolve("my bip.py"), Program.example());
    Algorithm mine =
        Program.parse("mine=" + Programs.required("python3") + " '" + file + "'")
            .algorithm(Budget.UNLIMITED, failure -> {});
    Network plain = Networks.instance("u50.04");
    for (Network network :
        List.of(
            plain,
            new Change.Kill(3)
                .applyTo(
                    BroadcastTree.bare(
                        plain.withRadio(Radio.PLAIN.withMaxRange(170)).withSource(5)))
                .network())) {
      assertThat(solve(mine, network)).isEqualTo(solve(Catalogue.BIP, network));
    }
  }

  @Test
  void itReadsTheProblemAsOneObject() throws IOException {
    solve(script("cat > in.json; echo -1 0 1", 30), LINE.withRadio(Radio.PLAIN.withMaxRange(4)));
    assertThat(Json.MAPPER.readTree(folder.resolve("in.json").toFile()))
        .isEqualTo(
            Json.MAPPER.readTree(
                """
                {"source": 0, "seed": 7, "x": [0.0, 3.0, 6.0], "y": [0.0, 0.0, 0.0], "needed": [false, true, true],
                 "cost": [[0.0, 9.0, null], [9.0, 0.0, 9.0], [null, 9.0, 0.0]]}\
                """));
  }

  @Test
  void theLastLineIsTheAnswerAndRewindingDoesNotRunItAgain() {
    Algorithm mine =
        script(
            "echo ran >> log; printf '%s\\r"
                + "\\n"
                + "' '-1 0 1 # cheap' '' '-1 0 -1' '-1 -1 -1'; printf -- '-1 0 0'",
            30);
    Job job = new Job(BroadcastTree.bare(LINE), 1, Settings.DEFAULTS, 1);
    RunRecording recording = new RunRecording(job.start());
    try (Run run = new Run(mine, job)) {
      while (!run.isOver(Budget.UNLIMITED)) {
        recording.record(run, run.step());
      }
      assertThat(run.result().tree().energy()).isEqualTo(36);
    }
    assertThat(LongStream.rangeClosed(1, 4).mapToObj(step -> recording.treeAt(step).energy()))
        .containsExactly(18.0, 9.0, 0.0, 36.0);
    Replay.Told told = new Replay(mine, job).tell(1, () -> false).orElseThrow();
    assertThat(Explanations.moments(told.step(), told.after(), 0, false))
        .extracting(ExplanationStep::sentence)
        .containsExactly("cheap");
    assertThat(folder.resolve("log")).hasContent("ran");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          echo -1 0 1; echo boom >&2; exit 3 | crashed with exit code 3, after line 1. Its standard error:
          echo -1 0 1; echo -1 2 1; sleep 60 | at line 2: the links form a cycle
          echo hello                         | at line 1: 'hello' is no parent
          echo -1 0 3                        | at line 1: '3' is no parent
          echo -1 0                          | at line 1: it has 2 parents, but there are 3 nodes
          echo 1 -1 1                        | at line 1: the source, 0, cannot have a parent
          echo -1 0 1; echo -1 0 -1          | ended at line 2, which is no whole tree; unreached: 2
          true                               | ended without printing a tree
          yes -- '-1 0 1'                    | at line 20001: a flood of output
          cat /dev/zero                      | at line 1: a flood of output
          yes >&2                            | a flood of output, over 50 MB
          """)
  void aFailureNamesItsLineAndCause(String text, String message) {
    assertThatThrownBy(() -> solve(script(text, 60), LINE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void whenTheTimeIsUpOnlyAWholeTreeWillDo() {
    assertThat(
            solve(script("echo -1 0 1; echo -1 0 -1; printf -- '-1 0'; sleep 60", 1), LINE)
                .energy())
        .isEqualTo(18);
    assertThatThrownBy(() -> solve(script("sleep 60", 0.1), LINE))
        .hasMessageContaining("no whole tree when the time of 0.1 s was up");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void evenAnOrphanedChildIsStopped() throws IOException {
    assertThatThrownBy(
            () -> solve(script("(sleep 60 & echo $! > child); echo why >&2; exit 1", 60), LINE))
        .hasMessageEndingWith("why");
    // One that has died but is not yet buried has no command.
    assertThat(
            ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("child")).strip()))
                .flatMap(child -> child.info().command()))
        .isEmpty();
  }

  @Test
  void noShellSeesTheCommandAndNoNameIsTaken() {
    assertThat(Program.parse("a=run \"b c\" d'e f' $HOME;x=1 C:\\g").command())
        .containsExactly("run", "b c", "de f", "$HOME;x=1", "C:\\g");
    assertThatThrownBy(() -> Program.parse("a=run 'b")).hasMessageContaining("not closed");
    assertThatThrownBy(() -> Program.parse("BIP=run")).hasMessageContaining("already");
    assertThatThrownBy(
            () ->
                solve(
                    Program.parse("a=" + folder.resolve("missing"))
                        .algorithm(Budget.UNLIMITED, failure -> {}),
                    LINE))
        .hasMessageContaining("could not be started");
  }
}
