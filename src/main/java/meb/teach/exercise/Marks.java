package meb.teach.exercise;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import meb.io.Inputs;
import meb.io.Outputs;
import meb.io.SolutionFile;
import meb.io.text.Row;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.InputException;
import meb.model.Network;
import meb.report.Cell;
import meb.report.Table;
import meb.solve.Result;
import meb.teach.RangeAssignment;
import meb.text.Decimals;
import meb.text.Figures;
import meb.variant.ProblemText;

/** Marks a folder of answers, a row a file. One that cannot be read is a row with its cause. */
public final class Marks {
  private static final int MOST_FILES = 5_000;

  /** Course sites put each student's files into a folder of their own. */
  private static final int DEEPEST = 3;

  private final Path folder;
  private final List<Path> files;

  private Marks(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
    files = new ArrayList<>();
    collect(this.folder, 1);
  }

  private void collect(Path place, int depth) {
    List<Path> entries;
    try (Stream<Path> listed = Files.list(place)) {
      entries =
          listed
              .filter(entry -> !String.valueOf(entry.getFileName()).matches("\\..*|__MACOSX"))
              .sorted()
              .toList();
    } catch (IOException e) {
      if (depth == 1) {
        throw new InputException(place + ": cannot be read: " + Outputs.reason(e), e);
      }
      files.add(place);
      return;
    }
    for (Path entry : entries) {
      if (Files.isDirectory(entry) && depth < DEEPEST) {
        collect(entry, depth + 1);
      } else {
        files.add(entry);
      }
      if (files.size() > MOST_FILES) {
        throw new InputException(
            folder
                + " holds over "
                + Figures.count(MOST_FILES, "file")
                + "; is it the folder of answers?");
      }
    }
  }

  /**
   * By a key in the folder or above it, if the answers name its sheets; else as answers to {@code
   * challenge}.
   */
  public static Table of(Path folder, Network challenge) {
    Marks marks = new Marks(folder);
    return Stream.of(marks.folder.resolve(Homework.KEY), marks.folder.resolveSibling(Homework.KEY))
        .filter(Files::isRegularFile)
        .findFirst()
        .map(AnswerKey::read)
        .filter(
            key -> marks.files.stream().anyMatch(file -> key.namedIn(marks.name(file)).isPresent()))
        .map(marks::byKey)
        .orElseGet(() -> marks.against(challenge));
  }

  public static Table byKey(Path folder, Path key) {
    return new Marks(folder).byKey(AnswerKey.read(key.toAbsolutePath().normalize()));
  }

  private Table byKey(AnswerKey key) {
    return table(
        "Marked by " + key.file() + ".",
        List.of("File", "Sheet", "Energy", "Key", "Mark"),
        files.stream()
            .filter(file -> !key.owns(file))
            .map(
                file -> {
                  Optional<AnswerKey.Entry> entry = key.namedIn(name(file));
                  Cell sheet = Cell.text(entry.map(AnswerKey.Entry::name).orElse(""));
                  Cell expected = entry.map(each -> Cell.energy(each.answer())).orElse(Cell.EMPTY);
                  try {
                    AnswerKey.Entry found =
                        entry.orElseThrow(
                            () ->
                                new InputException(
                                    "its name holds no sheet's, such as "
                                        + key.entries().stream()
                                            .findFirst()
                                            .map(AnswerKey.Entry::name)
                                            .orElse("bip-001")));
                    OptionalDouble lone = loneNumber(file);
                    Optional<SolutionFile.Solution> solution =
                        lone.isPresent()
                            ? Optional.empty()
                            : Optional.of(
                                SolutionFile.read(file, key.network(found), Optional.empty()));
                    double energy = lone.orElseGet(() -> solution.orElseThrow().energy());
                    return List.of(
                        Cell.text(name(file)),
                        sheet,
                        Cell.energy(energy),
                        expected,
                        Cell.text(
                            solution
                                .flatMap(Marks::unreached)
                                .orElse(
                                    Energies.same(energy, found.answer()) ? "right" : "wrong")));
                  } catch (InputException unreadable) {
                    return List.of(
                        Cell.text(name(file)),
                        sheet,
                        Cell.EMPTY,
                        expected,
                        cause(file, unreadable));
                  }
                }));
  }

  private Table against(Network network) {
    Result best = RangeAssignment.best(network, () -> false);
    double least = best.tree().energy();
    String reference = best.provedOptimal() ? "the optimum" : "the best found";
    return table(
        "Marked as answers to the open network, %s, where %s is %s."
            .formatted(network.name(), reference, Figures.energy(least)),
        List.of("File", "Energy", "Above " + reference, "Mark"),
        files.stream()
            .map(
                file -> {
                  try {
                    requireRegular(file);
                    SolutionFile.Solution solution =
                        SolutionFile.read(file, network, Optional.empty());
                    Optional<String> unreached = unreached(solution);
                    boolean matches = !Energies.lower(least * (1 + 1e-6), solution.energy());
                    return List.of(
                        Cell.text(name(file)),
                        Cell.energy(solution.energy()),
                        unreached.isEmpty() && least > 0
                            ? Cell.percent(matches ? 0 : solution.energy() / least - 1)
                            : Cell.EMPTY,
                        Cell.text(
                            unreached.orElse(
                                matches ? "matches " + reference : "reaches everyone")));
                  } catch (InputException unreadable) {
                    return List.of(
                        Cell.text(name(file)), Cell.EMPTY, Cell.EMPTY, cause(file, unreadable));
                  }
                }));
  }

  private static void requireRegular(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException("this is not a file");
    }
  }

  private static OptionalDouble loneNumber(Path file) {
    requireRegular(file);
    List<Row> lines = Inputs.text(file).contentLines().limit(2).toList();
    return lines.size() == 1 ? Decimals.parse(lines.get(0).cell(0)) : OptionalDouble.empty();
  }

  private static Optional<String> unreached(SolutionFile.Solution solution) {
    BroadcastTree tree = solution.tree();
    return tree.spans()
        ? Optional.empty()
        : Optional.of("wrong; unreached: " + ProblemText.ids(tree.network(), tree.unreached()));
  }

  private static Cell cause(Path file, InputException problem) {
    return Cell.text("not read: " + String.valueOf(problem.getMessage()).replace(file + ": ", ""));
  }

  private String name(Path file) {
    return folder.relativize(file).toString();
  }

  private Table table(String caption, List<String> headings, Stream<List<Cell>> cells) {
    List<Table.Row> rows = cells.map(Table.Row::new).toList();
    if (rows.isEmpty()) {
      throw new InputException(folder + " holds no answers");
    }
    return new Table("Marks", caption, headings, rows);
  }
}
