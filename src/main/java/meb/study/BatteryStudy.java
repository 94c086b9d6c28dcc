package meb.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import meb.draw.CurveChart;
import meb.draw.Emphasis;
import meb.draw.Mark;
import meb.lab.Batteries;
import meb.lab.Lifetime;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.radio.BatteryCharge;
import meb.radio.Transceiver;
import meb.report.Cell;
import meb.report.Table;
import meb.text.Figures;

/** How long the network lives under each way to choose the tree. */
public record BatteryStudy(List<Lifetime> lives) implements Study {
  public static BatteryStudy of(Network network, long seed, BooleanSupplier cancelled) {
    return new BatteryStudy(Batteries.compare(network, seed, cancelled));
  }

  /** What each node started with. */
  public double battery() {
    return lives.get(0).battery();
  }

  @Override
  public Table table() {
    return new Table(
        "Batteries",
        caption(),
        List.of("Tree", "First death", "Half lost"),
        lives.stream().map(BatteryStudy::row).toList());
  }

  private String caption() {
    Network network = tree(0, 0).network();
    return Transceiver.of(network)
        .map(
            radio ->
                network
                    .feature(BatteryCharge.class)
                    .map(
                        charge ->
                            "Broadcasts of %s ms, with batteries of %s mAh at %s V:"
                                .formatted(
                                    Figures.energy(charge.airTimeMillis()),
                                    Figures.energy(charge.milliampereHours()),
                                    Figures.energy(radio.volts())))
                    .orElse(
                        "Broadcasts with batteries of "
                            + Figures.energy(battery())
                            + " mW for one air time:"))
        .orElse("Rounds with batteries of " + Figures.energy(battery()) + ":");
  }

  private static Table.Row row(Lifetime life) {
    return new Table.Row(
        List.of(
            Cell.text(life.strategy().label()),
            rounds(life.firstDeath()),
            rounds(life.halfLost())));
  }

  private static Cell rounds(OptionalLong rounds) {
    return rounds.isPresent() ? Cell.count(rounds.getAsLong()) : Cell.text("never");
  }

  public BroadcastTree tree(int row, long round) {
    return lives.get(row).at(round).tree();
  }

  /** What each living node has left. */
  public Emphasis charges(int row, long round) {
    Lifetime.Stage stage = lives.get(row).at(round);
    return Emphasis.of(
        stage
            .tree()
            .network()
            .living()
            .<Mark>mapToObj(
                node ->
                    new Mark.Charge(
                        node, battery() > 0 ? stage.charge(node, round) / battery() : 1))
            .toList());
  }

  public CurveChart chart(int row, long round) {
    return new CurveChart(
        Transceiver.of(tree(0, 0).network()).isPresent() ? "Broadcasts" : "Rounds",
        "Served",
        lives.stream().map(BatteryStudy::series).toList(),
        Optional.of(new CurveChart.Point((double) round, lives.get(row).at(round).served())));
  }

  private static CurveChart.Series series(Lifetime life) {
    return new CurveChart.Series(
        life.strategy().label(),
        CurveChart.Style.STEPS,
        life.stages().stream()
            .map(stage -> new CurveChart.Point((double) stage.round(), stage.served()))
            .toList());
  }
}
