package meb.cli;

import java.io.PrintWriter;
import java.util.Locale;
import meb.solve.Algorithm;
import meb.solve.Parameter;
import meb.solve.catalogue.Catalogue;
import meb.teach.program.Program;
import meb.text.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Lists the catalogue. */
@Command(
    name = "algorithms",
    description = "List the algorithms, with their sources and parameters.",
    footer = {"%nExample:", "  meb algorithms | less"})
final class AlgorithmsCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Option(
      names = "--example",
      description = "Print a Python program to start your own algorithm from.")
  private boolean example;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    if (example) {
      Program.example().lines().forEach(out::println);
      return;
    }
    for (Algorithm algorithm : Catalogue.all()) {
      out.println(Summary.line(algorithm.name(), algorithm.summary()));
      out.println(
          Summary.line(
              "",
              "%s, up to %s; %s"
                  .formatted(
                      algorithm.kind().name().toLowerCase(Locale.ROOT),
                      Figures.count(algorithm.maxNodes(), "node"),
                      algorithm.source())));
      for (Parameter parameter : algorithm.parameters()) {
        out.println(
            Summary.line(
                "",
                "--set %s=%s (%s to %s): %s"
                    .formatted(
                        parameter.name(),
                        Figures.plain(parameter.defaultValue()),
                        Figures.plain(parameter.min()),
                        Figures.plain(parameter.max()),
                        parameter.description())));
      }
    }
    out.println(
        "%nImprovers can be chained after a constructive algorithm, as in bip+intensified."
            .formatted());
  }
}
