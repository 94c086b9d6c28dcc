package meb.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import meb.io.Csv;
import meb.io.Problem;
import meb.model.InputException;
import meb.solve.Effort;
import meb.solve.Setup;
import meb.text.Decimals;
import meb.text.Figures;

/** Translates between runs and the rows of their CSV file, as docs/experiments.md describes it. */
final class RunRows {
  /** Older files end with PROVED_OPTIMAL. No part of that or of PLAN passes for the whole. */
  private enum Column {
    NETWORK("network"),
    ALGORITHM("algorithm"),
    SETTINGS("settings"),
    SEED("seed"),
    ENERGY("energy"),
    BEST_KNOWN("bestKnown"),
    SECONDS("seconds"),
    SECONDS_TO_BEST("secondsToBest"),
    ITERATIONS("iterations"),
    TIME_LIMIT("timeLimit"),
    ITERATION_LIMIT("iterationLimit"),
    STOP_AT_BEST("stopAtBest"),
    CHANGE("change"),
    PERCENT("percent"),
    CASE("case"),
    NODES("nodes"),
    PROBLEM("problem"),
    FINGERPRINT("fingerprint"),
    ORIGIN("origin"),
    PARENTS("parents"),
    PROVED_OPTIMAL("provedOptimal"),
    VARIANT("variant"),
    REPAIR_PROVED("repairProved"),
    PLAN("plan");

    private final String title;

    Column(String title) {
      this.title = title;
    }

    boolean isRequired() {
      return compareTo(PROVED_OPTIMAL) <= 0;
    }
  }

  static final String HEADER =
      Csv.line(Stream.of(Column.values()).map(column -> column.title).toList());

  /** How every file of runs starts, old or new. */
  static final String HEADER_START =
      Csv.line(
              Stream.of(Column.values())
                  .filter(Column::isRequired)
                  .map(column -> column.title)
                  .toList())
          .strip();

  static final RunRows CURRENT = new RunRows(HEADER.strip());

  private final char separator;
  private final List<String> titles;

  /** For the rows below this header, which a spreadsheet may have saved anew. */
  RunRows(String header) {
    separator = header.contains(";") ? ';' : header.contains("\t") ? '\t' : ',';
    titles = Csv.cells(header, separator);
    for (Column column : Column.values()) {
      if (column.isRequired() && !titles.contains(column.title)) {
        throw new InputException(
            "this is not a file of runs: it has no column '" + column.title + "'");
      }
    }
  }

  /** With the columns of this header, so that an older file keeps its form. */
  String format(RunRecord run, BatchPlan plan) {
    String[] cells = new String[titles.size()];
    Arrays.fill(cells, "");
    Stream.of(Column.values())
        .filter(column -> titles.contains(column.title))
        .forEach(column -> cells[titles.indexOf(column.title)] = cell(run, plan, column));
    return Csv.line(List.of(cells));
  }

  private static String cell(RunRecord run, BatchPlan plan, Column column) {
    RunKey key = run.key();
    Limit limit = key.limit();
    Disturbance change = key.disturbance();
    boolean disturbed = change.kind() != Disturbance.Kind.NOTHING;
    return switch (column) {
      case NETWORK -> Csv.text(key.network());
      case ALGORITHM -> key.setup().algorithm();
      case SETTINGS -> ParameterGrid.text(key.setup().settings().values());
      case SEED -> Long.toString(key.setup().seed());
      case ENERGY -> Double.toString(run.energy());
      case BEST_KNOWN ->
          run.bestKnown().isPresent() ? Double.toString(run.bestKnown().getAsDouble()) : "";
      case SECONDS -> Figures.plain(run.effort().seconds());
      case SECONDS_TO_BEST -> Figures.plain(run.effort().secondsToBest());
      case ITERATIONS -> Long.toString(run.effort().iterations());
      case TIME_LIMIT -> Double.isFinite(limit.seconds()) ? Figures.plain(limit.seconds()) : "";
      case ITERATION_LIMIT ->
          limit.iterations() < Long.MAX_VALUE ? Long.toString(limit.iterations()) : "";
      case STOP_AT_BEST -> Boolean.toString(limit.atBestKnown());
      case CHANGE -> disturbed ? change.kind().name().toLowerCase(Locale.ROOT) : "";
      case PERCENT -> disturbed ? Figures.plain(change.percent()) : "";
      case CASE -> disturbed ? Long.toString(change.variant()) : "";
      case NODES -> Integer.toString(run.nodes());
      case PROBLEM -> run.problem().text();
      case FINGERPRINT -> key.fingerprint();
      case ORIGIN -> Csv.text(run.origin());
      case PARENTS -> run.parents();
      case PROVED_OPTIMAL -> Boolean.toString(run.provedOptimal());
      case VARIANT -> Csv.text(run.variant());
      case REPAIR_PROVED -> Boolean.toString(run.repairProved());
      case PLAN -> plan.text();
    };
  }

  /** A run, and the plan of its batch if the file has that column. */
  record Row(RunRecord run, Optional<BatchPlan> plan) {}

  Row parse(String line) {
    List<String> cells = Csv.cells(line, separator);
    if (cells.size() != titles.size()) {
      throw new InputException("expected " + titles.size() + " values, but found " + cells.size());
    }
    Cells row = new Cells(titles, cells);
    return new Row(row.toRun(), row.optional(Column.PLAN).map(BatchPlan::parse));
  }

  private record Cells(List<String> titles, List<String> cells) {
    RunRecord toRun() {
      Setup setup =
          new Setup(
              text(Column.ALGORITHM),
              whole(Column.SEED),
              ParameterGrid.parse(text(Column.SETTINGS)));
      Limit limit =
          new Limit(
              has(Column.TIME_LIMIT) ? number(Column.TIME_LIMIT) : Double.POSITIVE_INFINITY,
              has(Column.ITERATION_LIMIT) ? whole(Column.ITERATION_LIMIT) : Long.MAX_VALUE,
              truth(Column.STOP_AT_BEST));
      Problem problem = Problem.parse(text(Column.PROBLEM));
      return new RunRecord(
          new RunKey(text(Column.NETWORK), text(Column.FINGERPRINT), setup, limit, disturbance()),
          text(Column.ORIGIN),
          problem,
          optional(Column.VARIANT).orElseGet(() -> RunRecord.variantOf(problem)),
          (int) whole(Column.NODES),
          number(Column.ENERGY),
          has(Column.BEST_KNOWN)
              ? OptionalDouble.of(number(Column.BEST_KNOWN))
              : OptionalDouble.empty(),
          new Effort(
              whole(Column.ITERATIONS), number(Column.SECONDS), number(Column.SECONDS_TO_BEST)),
          text(Column.PARENTS),
          truth(Column.PROVED_OPTIMAL),
          optional(Column.REPAIR_PROVED).isPresent() && truth(Column.REPAIR_PROVED));
    }

    private Disturbance disturbance() {
      return switch (text(Column.CHANGE)) {
        case "" -> Disturbance.UNDISTURBED;
        case "remove" ->
            new Disturbance(Disturbance.Kind.REMOVE, number(Column.PERCENT), whole(Column.CASE));
        case "insert" ->
            new Disturbance(Disturbance.Kind.INSERT, number(Column.PERCENT), whole(Column.CASE));
        default -> throw wrong(Column.CHANGE, "remove or insert");
      };
    }

    private String text(Column column) {
      return Csv.untext(cells.get(titles.indexOf(column.title)));
    }

    Optional<String> optional(Column column) {
      return titles.contains(column.title) ? Optional.of(text(column)) : Optional.empty();
    }

    private boolean has(Column column) {
      return !text(column).isEmpty();
    }

    private double number(Column column) {
      return Decimals.parse(text(column)).stream()
          .filter(value -> value >= 0)
          .findFirst()
          .orElseThrow(() -> wrong(column, "a number of 0 or more"));
    }

    private long whole(Column column) {
      try {
        return Long.parseLong(text(column));
      } catch (NumberFormatException e) {
        throw wrong(column, "a whole number");
      }
    }

    private boolean truth(Column column) {
      if (!text(column).matches("(?i)true|false")) {
        throw wrong(column, "true or false");
      }
      return Boolean.parseBoolean(text(column));
    }

    private InputException wrong(Column column, String expected) {
      return new InputException(
          column.title + " is '" + Figures.shortened(text(column), 30) + "', not " + expected);
    }
  }
}
