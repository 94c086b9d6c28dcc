package meb.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Path;
import meb.io.Document;
import meb.io.Inputs;
import meb.io.Outputs;
import meb.lab.Studies;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.report.Table;
import meb.solve.Setup;
import meb.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What the commands that study one network share. */
final class StudyOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Parameters(paramLabel = "NETWORK", description = "A file, a saved document or a bundled name.")
  private String input = "";

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Fixes the random choices (default: ${DEFAULT-VALUE}).")
  private long seed = Setup.DEFAULT_SEED;

  @Option(names = "--out", paramLabel = "FILE", description = "Save the figures as CSV.")
  private @Nullable Path file;

  @Mixin private ProblemOptions problem;

  long seed() {
    return seed;
  }

  Network network() {
    if (file != null) {
      Outputs.requireWritable(file);
    }
    return problem.open(input);
  }

  /** A saved tree if it still fits the problem, else a good one. */
  BroadcastTree tree() {
    Network network = network();
    return Inputs.open(input, problem.problem().reading()) instanceof Document saved
            && saved.network().equals(network)
            && saved.tree().spans()
        ? saved.tree()
        : Studies.optimised(
            BroadcastTree.bare(network), seed, Studies.ITERATIONS_FOR_A_START, () -> false);
  }

  void deliver(Study study) {
    deliver(study, spec.commandLine().getOut(), file);
  }

  static void deliver(Study study, PrintWriter out, @Nullable Path file) {
    Table table = study.table();
    if (!table.caption().isEmpty()) {
      out.println(table.caption());
    }
    out.print(table.plainText());
    out.flush();
    if (file != null) {
      Outputs.write(file, study.details().csv().getBytes(UTF_8));
      out.println("Saved " + file + ".");
    }
  }
}
