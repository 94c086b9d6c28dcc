package meb.cli;

import java.nio.file.Path;
import meb.io.Outputs;
import meb.study.TreeDifference;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Holds two saved trees against each other. */
@Command(
    name = "diff",
    description =
        "List the transmitters that make up the difference in energy between two trees of one"
            + " network.",
    footer = {"%nExample:", "  meb diff bip.json best.json --out diff.csv"})
final class DiffCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "A",
      description = "A document saved by the window or by --out.")
  private String first = "";

  @Parameters(index = "1", paramLabel = "B", description = "Another of the same network.")
  private String second = "";

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Save as CSV each node whose parent or power differs.")
  private @Nullable Path file;

  @Override
  public void run() {
    if (file != null) {
      Outputs.requireWritable(file);
    }
    StudyOptions.deliver(
        new TreeDifference(
            new TreeDifference.Side("A", SavedInput.read(first).tree()),
            new TreeDifference.Side("B", SavedInput.read(second).tree())),
        spec.commandLine().getOut(),
        file);
  }
}
