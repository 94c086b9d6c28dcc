package meb.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import meb.experiment.RunFile;
import meb.experiment.RunSet;
import meb.io.Outputs;
import meb.model.InputException;
import meb.report.HtmlReport;
import meb.report.Report;
import meb.text.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Turns files of runs into a page. */
@Command(
    name = "report",
    description =
        "Merge files of runs into one HTML page of tables, tests and charts, which works offline.",
    footer = {"%nExample:", "  meb report runs-*.csv --out report.html"})
final class ReportCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "RUNS", description = "Files from bench or failures.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The page (default: ${DEFAULT-VALUE}).")
  private Path page = Path.of("report.html");

  @Override
  public void run() {
    Outputs.requireWritable(page);
    if (RunFile.holdsRuns(page)) {
      throw new InputException(page + ": this file holds runs, and the report would replace them");
    }
    RunSet runs = RunSet.read(files);
    if (runs.runs().isEmpty()) {
      throw new InputException(files.get(0) + ": there are no runs in it yet");
    }
    Report report = Report.of(runs);
    HtmlReport.write(report, page);
    report.sections().stream()
        .filter(section -> !section.warning().isEmpty())
        .forEach(
            section ->
                spec.commandLine()
                    .getErr()
                    .println("meb: " + section.title() + ": " + section.warning()));
    spec.commandLine()
        .getOut()
        .println("Wrote " + page + " from " + Figures.count(runs.runs().size(), "run") + ".");
  }
}
