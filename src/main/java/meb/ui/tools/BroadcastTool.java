package meb.ui.tools;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import meb.draw.CurveChart;
import meb.draw.Drawing;
import meb.model.BroadcastTree;
import meb.radio.Units;
import meb.teach.PacketSpread;
import meb.text.Figures;
import meb.ui.explore.ExploreModel;
import meb.ui.state.ShownTree;
import meb.variant.ProblemText;

/** A packet spreads from the source, hop by hop, while the energy adds up. */
public final class BroadcastTool extends Tool {
  private static final double HOP_SECONDS = 1.1;
  private static final double MOST_SECONDS = 20;
  private static final int MOST_NAMED = 15;

  private final Playback playback = new Playback("Hop", this::changed).drawnUnderWay();
  private BroadcastTree sentOn = tree();
  private PacketSpread packet = new PacketSpread(sentOn);
  private List<CurveChart.Point> spending = List.of(new CurveChart.Point(0, 0));

  BroadcastTool(ExploreModel model) {
    super(model);
  }

  @Override
  void open() {
    send();
  }

  @Override
  void update() {
    if (!sentOn.equals(tree())) {
      send();
    }
  }

  private void send() {
    playback.seek(0);
    sentOn = tree();
    packet = new PacketSpread(sentOn);
    spending =
        IntStream.rangeClosed(0, packet.hops())
            .mapToObj(hop -> new CurveChart.Point(hop, packet.spent(hop)))
            .toList();
    playback.setLength(
        packet.hops(), Math.min(MOST_SECONDS, HOP_SECONDS * Math.max(1, packet.hops())));
    playback.toggle();
  }

  public String sentence() {
    double hops = playback.position();
    return "%s of %s have the packet, for %s of the energy. The longest way is %s."
        .formatted(
            Figures.whole(packet.heard(hops)),
            Figures.count(sentOn.network().livingCount(), "node"),
            Figures.percent(sentOn.energy() > 0 ? packet.spent(hops) / sentOn.energy() : 1),
            longestWay());
  }

  private String longestWay() {
    List<Integer> way = packet.longestWay();
    return Figures.count(packet.hops(), "hop")
        + (way.size() > MOST_NAMED
            ? ""
            : way.stream()
                .map(node -> ProblemText.id(sentOn.network(), node))
                .collect(Collectors.joining(" → ", ": ", "")));
  }

  @Override
  public Optional<Drawing> chart() {
    return Optional.of(
        new CurveChart(
            "Hops",
            Units.of(network()).energyTitle("Energy spent"),
            List.of(new CurveChart.Series("", CurveChart.Style.LINE, spending)),
            Optional.of(spending.get((int) Math.ceil(playback.position())))));
  }

  @Override
  public Optional<Playback> playback() {
    return Optional.of(playback);
  }

  @Override
  public ShownTree display(ShownTree plain) {
    double hops = playback.position();
    return new ShownTree(
        packet.treeAt(hops),
        packet.at(hops).spending(packet.spent(hops)),
        playback.playing().get());
  }

  @Override
  public Optional<String> treeTitle() {
    return Optional.of("The packet at hop " + Figures.whole((long) Math.ceil(playback.position())));
  }
}
