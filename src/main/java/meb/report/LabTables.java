package meb.report;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.lab.Lifetime;
import meb.lab.Policy;
import meb.lab.Simulation;
import meb.lab.Tradeoff;
import meb.lab.WeakSpot;
import meb.model.BroadcastTree;

/** The results of the lab's studies as tables, for the window and the commands alike. */
public final class LabTables {
  private LabTables() {}

  public static Table weakSpots(List<WeakSpot> spots, BroadcastTree tree) {
    return table(
        "Weak spots",
        List.of("Node", "Cut off", "Lost", "Energy %"),
        spots.stream()
            .map(
                spot ->
                    List.of(
                        Cell.text(tree.network().node(spot.node()).id()),
                        Cell.count(spot.cutOff()),
                        Cell.count(spot.lost()),
                        Cell.fixed(
                            tree.energy() > 0 ? 100 * spot.extraEnergy() / tree.energy() : 0, 2))));
  }

  public static Table front(List<Tradeoff.Point> front) {
    return table(
        "Trade-off",
        List.of("Peak power", "Energy", "Proved"),
        front.stream()
            .map(
                point ->
                    List.of(
                        Cell.energy(point.tree().peakPower()),
                        Cell.energy(point.tree().energy()),
                        Cell.text(point.proved() ? "yes" : "no"))));
  }

  public static Table lives(List<Lifetime> lives) {
    return table(
        "Batteries",
        List.of("Tree", "First death", "Half lost"),
        lives.stream()
            .map(
                life ->
                    List.of(
                        Cell.text(life.strategy().label()),
                        rounds(life.firstDeath()),
                        rounds(life.halfLost()))));
  }

  /** With the last state under each policy. */
  public static Table policies(List<Policy> policies, List<Simulation.State> ends) {
    return table(
        "Policies",
        List.of("Policy", "Mean energy", "Links changed"),
        IntStream.range(0, ends.size())
            .mapToObj(
                index ->
                    List.of(
                        Cell.text(policies.get(index).text()),
                        Cell.energy(ends.get(index).meanEnergy()),
                        Cell.count(ends.get(index).linksChanged()))));
  }

  private static Cell rounds(OptionalLong rounds) {
    return rounds.isPresent() ? Cell.count(rounds.getAsLong()) : Cell.text("never");
  }

  private static Table table(String title, List<String> headings, Stream<List<Cell>> rows) {
    return new Table(title, "", headings, rows.map(Table.Row::new).toList());
  }
}
