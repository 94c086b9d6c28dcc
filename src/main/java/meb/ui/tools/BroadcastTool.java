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
import meb.teach.PacketSpread;
import meb.text.Figures;
import meb.ui.canvas.DrawingPane;
import meb.ui.controls.Labels;
import meb.ui.state.ShownTree;
import org.kordamp.ikonli.feather.Feather;

/** A packet spreads from the source, hop by hop, while the energy adds up. */
final class BroadcastTool implements Tool {
  private static final double HOP_SECONDS = 1.1;
  private static final double MOST_SECONDS = 20;

  private final ToolContext context;
  private final Playback playback = new Playback("Hop");
  private final Label sentence = Labels.paragraph("", "sentence");
  private final DrawingPane chart;
  private final VBox root;
  private BroadcastTree tree;
  private PacketSpread waves;
  private List<CurveChart.Point> spending = List.of();

  BroadcastTool(ToolContext context) {
    this.context = context;
    tree = context.tree();
    waves = new PacketSpread(tree);
    sentence.setId("sentence");
    chart = Panels.chart(context.appearance(), "spending", "Energy spent by each hop", 200);
    root =
        Panels.column(
            Panels.advice(
                "A node sends once, when it has heard the packet. It pays for its farthest child,"
                    + " and all who are nearer hear it for free. Orange nodes have heard nothing"
                    + " yet."),
            playback.root(),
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
    tree = context.tree();
    waves = new PacketSpread(tree);
    spending =
        IntStream.rangeClosed(0, waves.hops())
            .mapToObj(hop -> new CurveChart.Point(hop, waves.spent(hop)))
            .toList();
    playback.setLength(
        waves.hops(), Math.min(MOST_SECONDS, HOP_SECONDS * Math.max(1, waves.hops())));
    playback.seek(0);
    playback.toggle();
  }

  @Override
  public void pulse(double now) {
    if (!tree.equals(context.tree())) {
      open();
    }
    sentence.setText(
        "%s of %s have the packet, for %s of the energy."
            .formatted(
                Figures.energy(waves.heard(playback.position())),
                Figures.count(tree.network().livingCount(), "node"),
                Figures.percent(
                    tree.energy() > 0 ? waves.spent(playback.position()) / tree.energy() : 1)));
    chart().ifPresent(chart::show);
  }

  @Override
  public Optional<Drawing> chart() {
    return Optional.of(
        new CurveChart(
            "Hops",
            "Energy spent",
            List.of(new CurveChart.Series("", CurveChart.Style.LINE, spending)),
            Optional.of(spending.get((int) Math.ceil(playback.position())))));
  }

  @Override
  public Optional<Playback> playback() {
    return Optional.of(playback);
  }

  @Override
  public double energy(BroadcastTree shown) {
    return waves.spent(playback.position());
  }

  @Override
  public ShownTree display(ShownTree plain) {
    return new ShownTree(
        waves.treeAt(playback.position()), waves.at(playback.position()), playback.isPlaying());
  }
}
