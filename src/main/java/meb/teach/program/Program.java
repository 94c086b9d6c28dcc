package meb.teach.program;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import meb.model.InputException;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.catalogue.Catalogue;
import meb.teach.Templates;
import meb.text.Figures;

/** A user's program: its name as an algorithm, and the words of its command. */
public record Program(String name, List<String> command) {
  public static final int MOST_NODES = 1_000;

  /** For a run that is limited only in its iterations. */
  private static final double MOST_SECONDS = 60;

  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|[^\\s\"']++)++");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"|'([^']*+)'");

  /** From NAME=COMMAND. */
  public static Program parse(String assignment) {
    String[] sides = assignment.split("=", 2);
    if (sides.length < 2) {
      throw new InputException(
          "a program is given as NAME=COMMAND, such as \"mine=python3 mine.py\", not as '"
              + assignment
              + "'");
    }
    return new Program(checkedName(sides[0].strip()), words(sides[1]));
  }

  public static String checkedName(String name) {
    if (!name.matches("[\\p{L}\\d][\\p{L}\\d_.-]{0,39}")) {
      throw new InputException(
          "a program's name is up to 40 letters, digits, '-', '_' and '.', which '"
              + Figures.shortened(name, 50)
              + "' is not");
    }
    if (Catalogue.find(name).isPresent()) {
      throw new InputException(
          "there is an algorithm called " + name + " already; give the program another name");
    }
    return name;
  }

  /** Split at spaces, except within quotes. No shell sees it, so nothing else has a meaning. */
  public static List<String> words(String command) {
    if (!WORD.matcher(command).replaceAll("").isBlank()) {
      throw new InputException("a quote in the program's command is not closed");
    }
    List<String> words =
        WORD.matcher(command)
            .results()
            .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
            .toList();
    if (words.isEmpty()) {
      throw new InputException("the program's command is empty");
    }
    return words;
  }

  /** A starting point in Python. */
  public static String example() {
    return Templates.read(Program.class, "bip.py");
  }

  /**
   * The program is started when a run takes its first step, and stopped when the budget is spent.
   */
  public Algorithm algorithm(Budget budget, Consumer<InputException> onFailure) {
    return new Algorithm(
        name,
        name,
        "Your program, " + Figures.shortened(String.join(" ", command), 120),
        "your own",
        Algorithm.Kind.CONSTRUCTIVE,
        MOST_NODES,
        List.of(),
        new ProgramRuns(
            this,
            Double.isFinite(budget.seconds()) ? budget : budget.withSeconds(MOST_SECONDS),
            onFailure));
  }
}
