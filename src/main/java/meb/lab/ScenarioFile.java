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
import meb.io.text.Text;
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
    Outputs.write(file, format(scenario, start).getBytes(UTF_8));
  }

  public static String format(Scenario scenario, Network start) {
    StringBuilder csv = new StringBuilder(Csv.line(HEADER));
    List<Change> arrivals =
        scenario.steps().stream()
            .flatMap(List::stream)
            .filter(Change.Add.class::isInstance)
            .toList();
    Network grown = Change.applyAll(arrivals, BroadcastTree.bare(start)).network();
    for (int step = 0; step < scenario.steps().size(); step++) {
      for (Change change : scenario.steps().get(step)) {
        csv.append(step + 1).append(',').append(Csv.line(cells(change, grown)));
      }
    }
    return csv.toString();
  }

  private static List<String> cells(Change change, Network network) {
    String id = change instanceof Change.OfNode one ? Csv.text(network.node(one.node()).id()) : "";
    return switch (change.kind()) {
      case KILL -> List.of("kill", id, "", "");
      case REVIVE -> List.of("revive", id, "", "");
      case SET_SOURCE -> List.of("source", id, "", "");
      case ADD -> placed("add", id, ((Change.Add) change).x(), ((Change.Add) change).y());
      case MOVE -> placed("move", id, ((Change.Move) change).x(), ((Change.Move) change).y());
      case SET_RADIO, SET_RANGE, SET_RECEIVERS ->
          throw new IllegalArgumentException("a scenario cannot hold " + change);
    };
  }

  private static List<String> placed(String word, String id, double x, double y) {
    return List.of(word, id, Figures.plain(x), Figures.plain(y));
  }

  public static Scenario read(Path file, Network start) {
    try {
      return parse(Inputs.text(file), start);
    } catch (InputException e) {
      throw e.at(file.toString());
    }
  }

  /** Tries each change on the network, so that a wrong one is refused with its line. */
  public static Scenario parse(Text text, Network start) {
    List<Row> rows =
        TextGrid.detect(text, ScenarioFile::isHeader)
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
