package meb.study;

import java.util.List;
import java.util.Optional;
import meb.draw.ColourRole;
import meb.draw.CurveChart;
import meb.draw.Emphasis;
import meb.draw.Mark;
import meb.lab.Tradeoff;
import meb.model.BroadcastTree;
import meb.radio.Units;
import meb.report.Cell;
import meb.report.Table;
import meb.solve.Result;
import meb.text.Figures;

/** The Pareto front of energy against the busiest node's power, from the least energy on. */
public record TradeoffStudy(List<Tradeoff.Point> front) implements Study {
  @Override
  public Table table() {
    return new Table(
        "Trade-off",
        "",
        List.of(titled("Peak power"), titled("Energy"), "Proved"),
        front.stream().map(TradeoffStudy::row).toList());
  }

  private String titled(String title) {
    return front.isEmpty() ? title : Units.of(front.get(0).tree().network()).energyTitle(title);
  }

  private static Table.Row row(Tradeoff.Point point) {
    return new Table.Row(
        List.of(
            Cell.energy(point.tree().peakPower()),
            Cell.energy(point.tree().energy()),
            Cell.text(point.proved() ? "yes" : "no")));
  }

  public Result result(int row) {
    return Result.of(front.get(row).tree(), "tradeoff");
  }

  /** Rings the busiest node of a row's tree. */
  public Emphasis busiest(int row) {
    BroadcastTree tree = front.get(row).tree();
    return Emphasis.of(
        tree.busiest().stream()
            .<Mark>mapToObj(
                node ->
                    new Mark.Ring(
                        node,
                        ColourRole.VIOLET,
                        "pays " + Figures.significant(tree.peakPower(), 4)))
            .toList());
  }

  public CurveChart chart(int row) {
    return new CurveChart(
        titled("Power of the busiest node"),
        titled("Energy"),
        List.of(series("Proved", true), series("Best found", false)),
        Optional.of(place(front.get(row))));
  }

  /** The row of a point of the chart. */
  public int rowAt(CurveChart.Point point) {
    return front.stream().map(TradeoffStudy::place).toList().indexOf(point);
  }

  private CurveChart.Series series(String name, boolean proved) {
    List<CurveChart.Point> points =
        front.stream().filter(point -> point.proved() == proved).map(TradeoffStudy::place).toList();
    return new CurveChart.Series(points.isEmpty() ? "" : name, CurveChart.Style.MARKS, points);
  }

  private static CurveChart.Point place(Tradeoff.Point point) {
    return new CurveChart.Point(point.tree().peakPower(), point.tree().energy());
  }
}
