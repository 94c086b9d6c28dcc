package meb.ui.tools;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import meb.draw.ColourRole;
import meb.draw.CurveChart;
import meb.draw.Drawing;
import meb.draw.Emphasis;
import meb.draw.Mark;
import meb.lab.Tradeoff;
import meb.model.Network;
import meb.report.LabTables;
import meb.solve.Budget;
import meb.solve.Result;
import meb.solve.Setup;
import meb.text.Figures;
import meb.ui.canvas.DrawingPane;
import meb.ui.state.LiveRun;
import meb.ui.state.ShownTree;
import org.kordamp.ikonli.feather.Feather;

/** The Pareto front of energy against the busiest node's power. A point shows its tree. */
final class TradeoffTool implements Tool {
  private static final Tradeoff USUAL =
      new Tradeoff(30, Budget.UNLIMITED.withSeconds(3), Setup.DEFAULT_SEED, LiveRun.THREADS);

  private final ToolContext context;
  private final Study<List<Tradeoff.Point>> study = new Study<>();
  private final DrawingPane chart;
  private final VBox root;
  private int picked;

  TradeoffTool(ToolContext context) {
    this.context = context;
    chart =
        Panels.chart(context.appearance(), "front", "Energy against the busiest node's power", 210);
    chart.onPointer(
        (x, y, width, height) ->
            drawing()
                .nearest(x, y, width, height)
                .ifPresent(
                    point ->
                        picked =
                            front().stream().map(TradeoffTool::place).toList().indexOf(point)));
    root =
        Panels.column(
            Panels.advice(
                "Sparing the busiest node costs energy. Click a point, or press ← and →, to see its"
                    + " tree."),
            chart,
            study.remark(),
            Panels.results(
                study,
                front -> Panels.filling(Panels.table(LabTables.front(front), row -> picked = row))),
            Panels.button(
                "keep",
                "Keep this tree",
                Feather.CHECK,
                () ->
                    point()
                        .ifPresent(
                            point ->
                                context
                                    .model()
                                    .adopt(
                                        "Took a tree of the trade-off",
                                        Result.of(point.tree(), "tradeoff")))));
  }

  @Override
  public Node panel() {
    return root;
  }

  private List<Tradeoff.Point> front() {
    return study.result().get().orElse(List.of());
  }

  private Optional<Tradeoff.Point> point() {
    return front().stream().limit(picked + 1L).reduce((earlier, later) -> later);
  }

  private static CurveChart.Point place(Tradeoff.Point point) {
    return new CurveChart.Point(point.tree().peakPower(), point.tree().energy());
  }

  private CurveChart drawing() {
    return new CurveChart(
        "Power of the busiest node",
        "Energy",
        List.of(series("Proved", true), series("Best found", false)),
        point().map(TradeoffTool::place));
  }

  private CurveChart.Series series(String name, boolean proved) {
    List<CurveChart.Point> points =
        front().stream()
            .filter(point -> point.proved() == proved)
            .map(TradeoffTool::place)
            .toList();
    return new CurveChart.Series(points.isEmpty() ? "" : name, CurveChart.Style.MARKS, points);
  }

  @Override
  public void pulse(double now) {
    Network network = context.network();
    study.follow(
        network,
        "Lowering the cap, and solving again…",
        (soFar, cancelled) -> USUAL.front(network, soFar, cancelled));
    chart.show(drawing());
  }

  @Override
  public boolean step(int direction) {
    picked = Math.max(0, Math.min(front().size() - 1, picked - direction));
    return true;
  }

  @Override
  public boolean clicked(List<Integer> nodes, Point2D place) {
    return true;
  }

  @Override
  public Optional<Drawing> chart() {
    return Optional.of(drawing());
  }

  @Override
  public ShownTree display(ShownTree plain) {
    return point()
        .map(Tradeoff.Point::tree)
        .map(
            tree ->
                new ShownTree(
                    tree,
                    Emphasis.of(
                        tree.busiest().stream()
                            .<Mark>mapToObj(
                                node ->
                                    new Mark.Ring(
                                        node,
                                        ColourRole.VIOLET,
                                        "pays " + Figures.significant(tree.peakPower(), 4)))
                            .toList()),
                    false))
        .orElse(plain);
  }

  @Override
  public void close() {
    study.rest();
  }
}
