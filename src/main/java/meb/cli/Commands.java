package meb.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import meb.io.Bundled;
import meb.io.Inputs;
import meb.io.format.Reading;
import meb.model.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs a command line. Bad input gives one clear line and exit code 2, never a stack trace. */
public final class Commands {
  private static final List<Class<?>> ALL =
      List.of(
          SolveCommand.class,
          RepairCommand.class,
          RenderCommand.class,
          ExportCommand.class,
          CheckCommand.class,
          HomeworkCommand.class,
          DiffCommand.class,
          AlgorithmsCommand.class,
          BenchCommand.class,
          FailuresCommand.class,
          ReportCommand.class,
          SimulateCommand.class,
          FadingCommand.class,
          TradeoffCommand.class,
          BeamsCommand.class,
          LifetimeCommand.class,
          WeakSpotsCommand.class);

  private Commands() {}

  /** Returns the exit code. */
  public static int run(String[] args, Window window) {
    if (args.length == 0 || (args.length == 1 && !args[0].startsWith("-") && !isCommand(args[0]))) {
      window.prepare();
      if (args.length == 0 && showsDefault(window)) {
        return ExitCode.OK;
      }
      return commandLine(window, List.of()).execute(args);
    }
    // Setting up a command takes time, so all are set up only for help and for a mistyped name.
    return commandLine(window, named(args[0]).<List<Class<?>>>map(List::of).orElse(ALL))
        .execute(args);
  }

  /** With nothing to parse, picocli is needed only to report a problem. */
  private static boolean showsDefault(Window window) {
    String name = Bundled.DEFAULT_NAME;
    return !Inputs.exists(name)
        && window.show(name, Reading.USUAL, Optional.of(Inputs.open(name))).isEmpty();
  }

  public static boolean isCommand(String word) {
    return named(word).isPresent();
  }

  private static Optional<Class<?>> named(String word) {
    return ALL.stream()
        .filter(type -> type.getAnnotation(Command.class).name().equals(word))
        .findFirst();
  }

  static CommandLine commandLine(Window window) {
    return commandLine(window, ALL);
  }

  private static CommandLine commandLine(Window window, List<Class<?>> subcommands) {
    CommandLine commands = new CommandLine(new ExploreCommand(window));
    subcommands.forEach(commands::addSubcommand);
    NumberOptions.registerIn(commands);
    return commands
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpAutoWidth(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(26)
        .setParameterExceptionHandler((e, args) -> misused(e))
        .setExecutionExceptionHandler(
            (e, command, parsed) -> {
              if (e instanceof InputException) {
                command.getErr().println("meb: " + e.getMessage());
                return ExitCode.USAGE;
              }
              throw e;
            });
  }

  private static int misused(ParameterException e) {
    PrintWriter err = e.getCommandLine().getErr();
    err.println("meb: " + e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.USAGE;
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Commands.class.getPackage().getImplementationVersion();
      return new String[] {"MEB Explorer " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
