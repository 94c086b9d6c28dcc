package meb.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntSupplier;
import meb.io.Csv;
import meb.io.Inputs;
import meb.io.Outputs;
import meb.io.text.Row;
import meb.io.text.TextGrid;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.InputException;
import meb.model.Network;
import meb.text.Decimals;
import meb.text.Figures;

/** A scenario as CSV, as docs/failures.md describes it. Nodes go by id. */
public final class ScenarioFile {
  private static final List<String> HEADER = List.of("step", "change", "node", "x", "y");

  private ScenarioFile() {}

  /** {@code start} is the network before the first step. */
  public static void write(Scenario scenario, Network start, Path file) {
    StringBuilder csv = new StringBuilder(Csv.line(HEADER));
    List<Change> arrivals =
        scenario.steps().stream()
            .flatMap(List::stream)
            .filter(Change.Add.class::isInstance)
            .toList();
    Network grown = Change.applyAll(arrivals, BroadcastTree.bare(start)).network();
    for (int step = 0; step < scenario.steps().size(); step++) {
      for (Change change : scenario.steps().get(step)) {
        String id =
            change instanceof Change.OfNode one ? Csv.text(grown.node(one.node()).id()) : "";
        List<String> place =
            change instanceof Change.Add add
                ? place(add.x(), add.y())
                : change instanceof Change.Move move ? place(move.x(), move.y()) : List.of("", "");
        csv.append(
            Csv.line(
                List.of(Integer.toString(step + 1), word(change), id, place.get(0), place.get(1))));
      }
    }
    Outputs.write(file, csv.toString().getBytes(UTF_8));
  }

  private static List<String> place(double x, double y) {
    return List.of(Figures.plain(x), Figures.plain(y));
  }

  private static String word(Change change) {
    if (change instanceof Change.Kill) {
      return "kill";
    }
    if (change instanceof Change.Revive) {
      return "revive";
    }
    if (change instanceof Change.Add) {
      return "add";
    }
    return change instanceof Change.Move ? "move" : "source";
  }

  /** Tries each change on the network, so that a wrong one is refused with its line. */
  public static Scenario read(Path file, Network start) {
    try {
      List<Row> rows =
          TextGrid.detect(Inputs.text(file), ScenarioFile::isHeader)
              .rows()
              .dropWhile(row -> !isHeader(row))
              .limit(Scenario.MAX_STEPS + 2)
              .toList();
      if (rows.isEmpty() || rows.size() > Scenario.MAX_STEPS + 1) {
        throw new InputException(
            "a scenario has the header " + String.join(",", HEADER) + ", and at most 100,000 rows");
      }
      List<List<Change>> steps = new ArrayList<>();
      BroadcastTree tree = BroadcastTree.bare(start);
      for (int index = 1; index < rows.size(); index++) {
        Row row = rows.get(index);
        if (!row.cell(0).equals(rows.get(index - 1).cell(0)) || row.cell(0).isEmpty()) {
          steps.add(new ArrayList<>());
        }
        try {
          Change change = change(row, tree.network());
          tree = change.applyTo(tree);
          steps.get(steps.size() - 1).add(change);
        } catch (InputException e) {
          throw e.at("line " + row.line());
        }
      }
      return new Scenario(steps);
    } catch (InputException e) {
      throw e.at(file.toString());
    }
  }

  private static boolean isHeader(Row row) {
    return String.join(",", row.cells()).equalsIgnoreCase(String.join(",", HEADER));
  }

  private static Change change(Row row, Network network) {
    IntSupplier node = () -> network.indexOf(Csv.untext(row.cell(2)));
    return switch (row.cell(1).toLowerCase(Locale.ROOT)) {
      case "kill" -> new Change.Kill(node.getAsInt());
      case "revive" -> new Change.Revive(node.getAsInt());
      case "source" -> new Change.SetSource(node.getAsInt());
      case "add" -> new Change.Add(coordinate(row, 3), coordinate(row, 4));
      case "move" -> new Change.Move(node.getAsInt(), coordinate(row, 3), coordinate(row, 4));
      default ->
          throw new InputException(
              "'"
                  + Figures.shortened(row.cell(1), 20)
                  + "' is none of kill, revive, add, move and source");
    };
  }

  private static double coordinate(Row row, int column) {
    return Decimals.parse(row.cell(column))
        .orElseThrow(() -> new InputException(HEADER.get(column) + " is not a finite number"));
  }
}
