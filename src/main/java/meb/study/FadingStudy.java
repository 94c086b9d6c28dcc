package meb.study;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import meb.lab.fading.Estimate;
import meb.lab.fading.Reception;
import meb.lab.fading.Reception.AtMargin;
import meb.radio.Units;
import meb.report.Cell;
import meb.report.Table;
import meb.text.Figures;

/**
 * One tree under fading, at some margins.
 *
 * @param target the share for which the caption gives the least margin
 */
public record FadingStudy(Reception reception, List<Double> margins, double target)
    implements Study {
  public static final int USUAL_TRIALS = 20_000;
  public static final double USUAL_TARGET = 0.99;

  @Override
  public Table table() {
    return new Table(
        "Fading",
        "%s under shadowing of %s dB. %s"
            .formatted(
                Figures.count(reception.trials(), "broadcast"),
                Figures.plain(reception.shadowing().sigma()),
                leastMargins(reception, target)),
        List.of(
            "Margin dB",
            Units.of(reception.shadowing().tree().network()).energyTitle("Energy"),
            "Delivery",
            "95 % interval",
            "Complete",
            "95 % interval"),
        rows(
            level ->
                List.of(
                    margin(level),
                    Cell.energy(level.energy()),
                    share(level.delivery().value()),
                    interval(level.delivery()),
                    share(level.complete().value()),
                    interval(level.complete()))));
  }

  @Override
  public Table details() {
    return new Table(
        "Fading",
        "",
        List.of(
            "margin",
            "energy",
            "delivery",
            "complete",
            "deliveryLow",
            "deliveryHigh",
            "completeLow",
            "completeHigh"),
        rows(
            level ->
                DoubleStream.of(
                        level.margin(),
                        level.energy(),
                        level.delivery().value(),
                        level.complete().value(),
                        level.delivery().low(),
                        level.delivery().high(),
                        level.complete().low(),
                        level.complete().high())
                    .mapToObj(value -> Cell.number(Figures.significant(value, 6), value))
                    .toList()));
  }

  private List<Table.Row> rows(Function<AtMargin, List<Cell>> cells) {
    return margins.stream().map(reception::at).map(cells).map(Table.Row::new).toList();
  }

  /** "99 % delivery needs a margin of 5.4 dB; 99 % of complete broadcasts need 6.8 dB." */
  public static String leastMargins(Reception reception, double target) {
    String percent = Figures.significant(100 * target, 6) + " %";
    return reception
        .least(AtMargin::delivery, target)
        .map(
            least ->
                "%s delivery needs a margin of %s dB; %s."
                    .formatted(
                        percent,
                        Figures.plain(least.margin()),
                        reception
                            .least(AtMargin::complete, target)
                            .map(
                                level ->
                                    "reaching everyone in "
                                        + percent
                                        + " of the broadcasts needs "
                                        + Figures.plain(level.margin())
                                        + " dB")
                            .orElse("no margin reaches everyone that often")))
        .orElse("No margin gives " + percent + " delivery: some receivers are out of reach.");
  }

  static Cell margin(AtMargin level) {
    return Cell.number(Figures.plain(level.margin()), level.margin());
  }

  /** In percent. What falls short of all never reads as 100 %. */
  static Cell share(double share) {
    return Cell.number(percent(share), 100 * share);
  }

  public static String percent(double share) {
    return share < 1 && share > 0.999
        ? Figures.roundedDown(100 * share, 4) + " %"
        : Figures.percent(share);
  }

  private static Cell interval(Estimate estimate) {
    return Cell.text(
        String.format(
            Locale.ROOT,
            "%.2f to %.2f",
            Math.floor(1e4 * estimate.low()) / 100,
            Math.ceil(1e4 * estimate.high()) / 100));
  }
}
