package meb.cli;

import java.nio.file.Path;
import meb.solve.Setup;
import meb.teach.exercise.Homework;
import meb.teach.exercise.Topic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Makes a class's exercises. */
@Command(
    name = "homework",
    description =
        "Make a different exercise for each student: a sheet to print and a network, and for you"
            + " worked solutions and key.csv.",
    footer = {"%nExample:", "  meb homework cip --count 30 --seed 7 --out week-3"})
final class HomeworkCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "TOPIC", description = "mst, bip, shrink, degrees, cip or optimum.")
  private String topic = "";

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "How many exercises, up to 999 (default: ${DEFAULT-VALUE}).")
  private int count = (int) Homework.COUNT.defaultValue();

  @Option(
      names = "--seed",
      paramLabel = "S",
      description =
          "Fixes the exercises, and so the answers: keep it to yourself (default:"
              + " ${DEFAULT-VALUE}).")
  private long seed = Setup.DEFAULT_SEED;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      required = true,
      description = "Where the files go; none is written over.")
  private Path folder = Path.of("");

  @Override
  public void run() {
    spec.commandLine()
        .getOut()
        .println(new Homework(Topic.named(topic), count, seed).writeTo(folder));
  }
}
