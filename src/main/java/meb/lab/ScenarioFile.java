package meb.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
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

  private static final List<String> HEADER_WITH_HEIGHT =
      List.of("step", "change", "node", "x", "y", "z");

  private ScenarioFile() {}

  /** {@code start} is the network before the first step. */
  public static void write(Scenario scenario, Network start, Path file) {
    Outputs.write(file, format(scenario, start).getBytes(UTF_8));
  }

  public static String format(Scenario scenario, Network start) {
    boolean heights =
        scenario.steps().stream()
            .flatMap(List::stream)
            .anyMatch(change -> change instanceof Change.Glide glide && glide.z().isPresent());
    StringBuilder csv = new StringBuilder(Csv.line(heights ? HEADER_WITH_HEIGHT : HEADER));
    List<Change> arrivals =
        scenario.steps().stream()
            .flatMap(List::stream)
            .filter(Change.Add.class::isInstance)
            .toList();
    Network grown = Change.applyAll(arrivals, BroadcastTree.bare(start)).network();
    for (int step = 0; step < scenario.steps().size(); step++) {
      for (Change change : scenario.steps().get(step)) {
        List<String> cells = new ArrayList<>(cells(change, grown));
        if (heights) {
          cells.add(
              change instanceof Change.Glide glide && glide.z().isPresent()
                  ? Figures.plain(glide.z().getAsDouble())
                  : "");
        }
        csv.append(step + 1).append(',').append(Csv.line(cells));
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
      case GLIDE -> placed("glide", id, ((Change.Glide) change).x(), ((Change.Glide) change).y());
      case SET_RADIO, SET_RANGE, SET_RECEIVERS, SET_FEATURES, SCALE ->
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
    Iterator<Row> rows =
        TextGrid.detect(text, ScenarioFile::isHeader)
            .rows()
            .dropWhile(row -> !isHeader(row))
            .iterator();
    if (!rows.hasNext()) {
      throw new InputException("a scenario has the header " + String.join(",", HEADER));
    }
    List<List<Change>> steps = new ArrayList<>();
    BroadcastTree tree = BroadcastTree.bare(start);
    String step = rows.next().cell(0);
    for (int count = 1; rows.hasNext(); count++) {
      Row row = rows.next();
      if (steps.isEmpty() || !row.cell(0).equals(step) || row.cell(0).isEmpty()) {
        steps.add(new ArrayList<>());
      }
      step = row.cell(0);
      try {
        if (steps.size() > Scenario.MAX_STEPS || count > Scenario.MAX_CHANGES) {
          throw new InputException("a scenario has at most 100,000 steps and 1,000,000 rows");
        }
        Change change = change(row, tree.network());
        // A glide makes no later row right or wrong, and a trace has very many.
        tree = change instanceof Change.Glide ? tree : change.applyTo(tree);
        steps.get(steps.size() - 1).add(change);
      } catch (InputException e) {
        throw e.at("line " + row.line());
      }
    }
    return new Scenario(steps);
  }

  /** Whether the text has a scenario's header. */
  public static boolean recognises(Text text) {
    return text.head().toLowerCase(Locale.ROOT).matches("(?s).*step\\W+change\\W+node.*");
  }

  private static boolean isHeader(Row row) {
    return Stream.of(HEADER, HEADER_WITH_HEIGHT)
        .anyMatch(
            header -> String.join(",", row.cells()).equalsIgnoreCase(String.join(",", header)));
  }

  private static Change change(Row row, Network network) {
    IntSupplier node = () -> network.indexOf(Csv.untext(row.cell(2)));
    return switch (row.cell(1).toLowerCase(Locale.ROOT)) {
      case "kill" -> new Change.Kill(node.getAsInt());
      case "revive" -> new Change.Revive(node.getAsInt());
      case "source" -> new Change.SetSource(node.getAsInt());
      case "add" -> new Change.Add(coordinate(row, 3), coordinate(row, 4));
      case "move" -> new Change.Move(node.getAsInt(), coordinate(row, 3), coordinate(row, 4));
      case "glide" ->
          new Change.Glide(
              node.getAsInt(),
              coordinate(row, 3),
              coordinate(row, 4),
              row.cell(5).isEmpty()
                  ? OptionalDouble.empty()
                  : OptionalDouble.of(coordinate(row, 5)));
      default ->
          throw new InputException(
              "'"
                  + Figures.shortened(row.cell(1), 20)
                  + "' is none of kill, revive, add, move, glide and source");
    };
  }

  private static double coordinate(Row row, int column) {
    return Decimals.parse(row.cell(column))
        .orElseThrow(
            () -> new InputException(HEADER_WITH_HEIGHT.get(column) + " is not a finite number"));
  }
}
