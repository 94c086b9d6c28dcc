package meb.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import meb.draw.ColourRole;
import meb.draw.CurveChart;
import meb.draw.Emphasis;
import meb.draw.Mark;
import meb.lab.fading.Estimate;
import meb.lab.fading.FadedBroadcast;
import meb.lab.fading.Reception;
import meb.lab.fading.Reception.AtMargin;
import meb.model.BroadcastTree;
import meb.radio.Coverage;
import meb.radio.Units;
import meb.report.Cell;
import meb.report.Table;

/**
 * Trees of one network under the same fading. A margin is that of the first; the others get the
 * same energy.
 */
public record FadingComparison(List<Entry> entries) implements Study {
  private static final double SURE = 0.99;
  private static final double EVEN = 0.5;

  /** The chart leaves out the margins at which hardly anyone hears, or all always do. */
  private static final double LEAST_CHARTED_MARGIN = -3;

  /** A tree, and what the table calls it. */
  public record Entry(String name, Reception reception) {}

  /** What is counted. */
  public enum Measure {
    DELIVERY("Delivery"),
    COMPLETE("Complete");

    private final String label;

    Measure(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }

    public Estimate of(AtMargin level) {
      return switch (this) {
        case DELIVERY -> level.delivery();
        case COMPLETE -> level.complete();
      };
    }
  }

  public Reception reception(int row) {
    return entries.get(row).reception;
  }

  public AtMargin level(int row, double margin) {
    AtMargin first = reception(0).at(margin);
    return row == 0 ? first : reception(row).atEnergy(first.energy());
  }

  @Override
  public Table table() {
    return table(0);
  }

  public Table table(double margin) {
    return new Table(
        "Trees at equal energy",
        "",
        List.of("Tree", "dB", "Delivery", "Complete"),
        IntStream.range(0, entries.size())
            .mapToObj(row -> row(entries.get(row).name, level(row, margin)))
            .toList());
  }

  private static Table.Row row(String name, AtMargin level) {
    return new Table.Row(
        List.of(
            Cell.text(name),
            Cell.fixed(level.margin(), 1),
            FadingStudy.share(level.delivery().value()),
            FadingStudy.share(level.complete().value())));
  }

  public CurveChart chart(Measure measure, int row, double margin) {
    Reception first = reception(0);
    double least = first.at(Math.min(margin, LEAST_CHARTED_MARGIN)).energy();
    double most =
        first
            .at(
                Math.max(
                    margin,
                    Math.max(
                        3,
                        first
                            .least(measure::of, SURE)
                            .map(level -> level.margin() + 0.5)
                            .orElse(2 * first.shadowing().sigma()))))
            .energy();
    return new CurveChart(
        entries.stream()
            .findFirst()
            .map(entry -> Units.of(entry.reception.shadowing().tree().network()))
            .orElse(Units.NONE)
            .energyTitle("Energy"),
        measure.label + " %",
        entries.stream()
            .map(
                entry ->
                    new CurveChart.Series(
                        entry.name,
                        CurveChart.Style.LINE,
                        entry.reception.levels().stream()
                            .filter(level -> level.energy() >= least && level.energy() <= most)
                            .map(level -> place(measure, level))
                            .toList()))
            .toList(),
        Optional.of(place(measure, level(row, margin))));
  }

  private static CurveChart.Point place(Measure measure, AtMargin level) {
    return new CurveChart.Point(level.energy(), 100 * measure.of(level).value());
  }

  /**
   * A patch on each receiver, the larger the less it hears, and the chance of one of them or else
   * the worst.
   */
  public Emphasis chances(int row, double margin, OptionalInt asked) {
    AtMargin level = level(row, margin);
    IntToDoubleFunction chance = reception(row).chances(level.margin());
    List<Integer> receivers = reception(row).shadowing().receivers().boxed().toList();
    List<Mark> marks = new ArrayList<>();
    for (int node : receivers) {
      double hears = chance.applyAsDouble(node);
      marks.add(
          new Mark.Heat(
              node,
              0.05 + 0.3 * (1 - hears),
              hears >= SURE
                  ? ColourRole.SKY
                  : hears >= EVEN ? ColourRole.VIOLET : ColourRole.CUT_OFF));
    }
    asked.stream()
        .boxed()
        .filter(receivers::contains)
        .findFirst()
        .or(() -> receivers.stream().min(Comparator.comparingDouble(chance::applyAsDouble)))
        .ifPresent(
            node ->
                marks.add(
                    new Mark.Ring(
                        node,
                        ColourRole.TEXT,
                        "hears " + FadingStudy.percent(chance.applyAsDouble(node)))));
    return Emphasis.of(marks)
        .spending(level.energy())
        .withKeys(
            List.of(
                new Emphasis.Key("Hears 99 % or more", ColourRole.SKY),
                new Emphasis.Key("50 to 99 %", ColourRole.VIOLET),
                new Emphasis.Key("Under 50 %", ColourRole.CUT_OFF)));
  }

  /**
   * One broadcast after so many hops: who has heard from whom, the waves, and at the end who never
   * did.
   */
  public Emphasis broadcast(int row, double margin, FadedBroadcast broadcast, double hops) {
    BroadcastTree tree = reception(row).shadowing().tree();
    AtMargin level = level(row, margin);
    boolean over = hops >= broadcast.hops();
    List<Mark> marks =
        over
            ? broadcast
                .unheardAfter(broadcast.hops())
                .<Mark>mapToObj(node -> new Mark.Ring(node, ColourRole.CUT_OFF, ""))
                .toList()
            : broadcast
                .senders((int) hops)
                .<Mark>mapToObj(
                    node ->
                        Mark.reach(
                            Coverage.of(tree, node).raised(level.margin()).spread(hops % 1),
                            ColourRole.NEW_LINK,
                            true,
                            ""))
                .toList();
    return new Emphasis("Heard", broadcast.linksAfter((int) hops))
        .with(marks)
        .spending(level.energy())
        .withKeys(
            over && !marks.isEmpty()
                ? List.of(new Emphasis.Key("Never heard", ColourRole.CUT_OFF, Emphasis.Symbol.RING))
                : List.of());
  }
}
