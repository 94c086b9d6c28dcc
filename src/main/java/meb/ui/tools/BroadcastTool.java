package meb.ui.tools;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import meb.draw.CurveChart;
import meb.draw.Drawing;
import meb.model.BroadcastTree;
import meb.teach.Waves;
import meb.text.Figures;
import meb.ui.parts.Display;
import meb.ui.parts.DrawingPane;
import meb.ui.parts.Texts;
import org.kordamp.ikonli.feather.Feather;

/** A packet spreads from the source, hop by hop, while the energy adds up. */
final class BroadcastTool implements Tool {
  private static final double HOP_SECONDS = 1.1;
  private static final double MOST_SECONDS = 20;

  private final Workbench bench;
  private final Reel reel = new Reel("Hop");
  private final Label sentence = Texts.paragraph("", "sentence");
  private final DrawingPane chart;
  private final VBox root;
  private BroadcastTree tree;
  private Waves waves;
  private List<CurveChart.Point> spending = List.of();

  BroadcastTool(Workbench bench) {
    this.bench = bench;
    tree = bench.tree();
    waves = new Waves(tree);
    sentence.setId("sentence");
    chart = Panels.chart(bench.appearance(), "spending", "Energy spent by each hop", 200);
    root =
        Panels.column(
            Panels.advice(
                "A node sends once, when it has heard the packet. It pays for its farthest child,"
                    + " and all who are nearer hear it for free. Orange nodes have heard nothing"
                    + " yet."),
            reel.root(),
            sentence,
            chart,
            Panels.button("send", "Send again", Feather.SEND, this::open));
  }

  @Override
  public Node panel() {
    return root;
  }

  @Override
  public void open() {
    tree = bench.tree();
    waves = new Waves(tree);
    spending =
        IntStream.rangeClosed(0, waves.hops())
            .mapToObj(hop -> new CurveChart.Point(hop, waves.spent(hop)))
            .toList();
    reel.setLength(waves.hops(), Math.min(MOST_SECONDS, HOP_SECONDS * Math.max(1, waves.hops())));
    reel.seek(0);
    reel.toggle();
  }

  @Override
  public void pulse(double now) {
    if (!tree.equals(bench.tree())) {
      open();
    }
    sentence.setText(
        "%s of %s have the packet, for %s of the energy."
            .formatted(
                Figures.energy(waves.heard(reel.position())),
                Figures.count(tree.network().livingCount(), "node"),
                Figures.percent(
                    tree.energy() > 0 ? waves.spent(reel.position()) / tree.energy() : 1)));
    chart().ifPresent(chart::show);
  }

  @Override
  public Optional<Drawing> chart() {
    return Optional.of(
        new CurveChart(
            "Hops",
            "Energy spent",
            List.of(new CurveChart.Series("", CurveChart.Style.LINE, spending)),
            Optional.of(spending.get((int) Math.ceil(reel.position())))));
  }

  @Override
  public Optional<Reel> reel() {
    return Optional.of(reel);
  }

  @Override
  public double energy(BroadcastTree shown) {
    return waves.spent(reel.position());
  }

  @Override
  public Display display(Display plain) {
    return new Display(waves.treeAt(reel.position()), waves.at(reel.position()), reel.isPlaying());
  }
}
