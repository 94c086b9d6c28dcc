package meb.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import meb.draw.Exports;
import meb.draw.Picture;
import meb.draw.Theme;
import meb.io.Bundled;
import meb.io.Content;
import meb.io.Document;
import meb.io.Inputs;
import meb.io.interpret.UnclearColumnsException;
import meb.model.InputException;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Run;
import meb.solve.Setup;
import meb.solve.catalogue.Catalogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The window or, where there can be none, the nearest thing to it. */
@Command(
    name = "meb",
    description =
        "MEB Explorer: see, teach and experiment with Minimum Energy Broadcast. Without a command"
            + " it opens the window.",
    footer = {"%nExamples:", "  meb u50.03", "  meb solve u100.07 --time 2 --out tree.json"},
    mixinStandardHelpOptions = true,
    versionProvider = Commands.Version.class,
    sortOptions = false,
    sortSynopsis = false,
    scope = ScopeType.INHERIT)
final class ExploreCommand implements Callable<Integer> {
  private static final double SECONDS_WITHOUT_WINDOW = 3;

  private final Window window;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "NETWORK",
      description = "A file, or a bundled name (default: ${DEFAULT-VALUE}).")
  private String network = Bundled.DEFAULT_NAME;

  @Mixin private ReadingOptions options;

  ExploreCommand(Window window) {
    this.window = window;
  }

  @Override
  public Integer call() {
    Optional<Content> opened = readEarly();
    Optional<String> obstacle = window.show(network, options.reading(), opened);
    if (obstacle.isPresent()) {
      Content content = opened.orElseGet(() -> Inputs.open(network, options.reading()));
      content.notes().forEach(note -> spec.commandLine().getErr().println("meb: " + note));
      spec.commandLine().getErr().println(obstacle.get() + "\nCarrying on without a window.\n");
      showWithoutWindow(content instanceof Document saved ? saved : solve(content.network()));
    }
    return ExitCode.OK;
  }

  /** Bad input fails before any window, unless the window has a dialog that can settle it. */
  private Optional<Content> readEarly() {
    try {
      return Optional.of(Inputs.open(network, options.reading()));
    } catch (InputException problem) {
      if (UnclearColumnsException.caused(problem)
          || Inputs.missingPaperNetwork(network).isPresent()) {
        return Optional.empty();
      }
      throw problem;
    }
  }

  private static Document solve(Network network) {
    Budget budget = Budget.UNLIMITED.withSeconds(SECONDS_WITHOUT_WINDOW);
    return Document.of(Run.solve(Catalogue.AUTO, network, Setup.DEFAULT_SEED, budget));
  }

  private void showWithoutWindow(Document document) {
    PrintWriter out = spec.commandLine().getOut();
    out.print(Summary.of(document));
    out.flush();
    Path picture = unusedName(document.network().name().replaceAll("[^\\w.-]", "_"));
    Exports.write(Picture.of(document.tree()), Theme.LIGHT, Exports.DEFAULT_PNG_WIDTH, picture);
    out.println(Summary.line("Picture", picture.toAbsolutePath().toString()));
  }

  /** Nobody asked for this file, so it must not replace one. */
  private static Path unusedName(String stem) {
    Path file = Path.of(stem + ".svg");
    for (int copy = 2; Files.exists(file); copy++) {
      file = Path.of(stem + "-" + copy + ".svg");
    }
    return file;
  }
}
