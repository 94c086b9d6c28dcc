package meb.study;

import static meb.model.BroadcastTree.NONE;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import meb.draw.ColourRole;
import meb.draw.CurveChart;
import meb.draw.Emphasis;
import meb.draw.Mark;
import meb.lab.beam.Beam;
import meb.lab.beam.BeamAlgorithm;
import meb.lab.beam.BeamTree;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.report.Cell;
import meb.report.Table;
import meb.text.Figures;

/**
 * What directional antennas save.
 *
 * @param found at one minimum width, in the order of the algorithms that were asked for
 * @param curve what they need at other widths
 */
public record BeamStudy(List<Found> found, List<Found> curve) implements Study {
  /** One algorithm's tree. */
  public record Found(BeamAlgorithm algorithm, BeamTree beams) {}

  @Override
  public Table table() {
    return new Table(
        "Beams",
        "With beams of at least " + Figures.energy(found.get(0).beams.minWidth()) + " degrees:",
        List.of("Algorithm", "Energy", "Transmitters", "Unreached"),
        found.stream()
            .map(
                each ->
                    new Table.Row(
                        List.of(
                            Cell.text(each.algorithm.word()),
                            Cell.energy(each.beams.energy()),
                            Cell.count(each.beams.tree().transmitterCount()),
                            Cell.count(each.beams.tree().unreached().size()))))
            .toList());
  }

  @Override
  public Table details() {
    return beams(found.size() - 1);
  }

  /** A row for each node, in order. A node that does not send has zeros. */
  public Table beams(int row) {
    BeamTree beams = found.get(row).beams;
    return new Table(
        "Each node's beam",
        "",
        List.of("id", "parent", "direction", "width", "range", "power"),
        IntStream.range(0, beams.beams().size())
            .mapToObj(node -> row(beams.tree(), node, beams.beams().get(node)))
            .toList());
  }

  private static Table.Row row(BroadcastTree tree, int node, Beam beam) {
    Network network = tree.network();
    return new Table.Row(
        List.of(
            Cell.text(network.node(node).id()),
            tree.parent(node) == NONE
                ? Cell.EMPTY
                : Cell.text(network.node(tree.parent(node)).id()),
            Cell.fixed(beam.direction(), 1),
            Cell.fixed(beam.width(), 1),
            Cell.energy(beam.range()),
            Cell.energy(beam.power())));
  }

  public Emphasis sectors(int row) {
    BeamTree beams = found.get(row).beams;
    return Emphasis.of(
            beams
                .tree()
                .network()
                .living()
                .filter(beams.tree()::transmits)
                .<Mark>mapToObj(
                    node -> {
                      Beam beam = beams.beams().get(node);
                      return new Mark.Sector(node, beam.direction(), beam.width(), beam.range());
                    })
                .toList())
        .withKeys(List.of(new Emphasis.Key("Beam", ColourRole.DISC)))
        .spending(beams.energy());
  }

  public CurveChart chart(int row) {
    return new CurveChart(
        "Minimum width (degrees)",
        "Energy",
        found.stream().map(each -> series(each.algorithm)).toList(),
        Optional.of(place(found.get(row))));
  }

  private CurveChart.Series series(BeamAlgorithm algorithm) {
    return new CurveChart.Series(
        algorithm.word(),
        CurveChart.Style.LINE,
        curve.stream()
            .filter(each -> each.algorithm == algorithm)
            .map(BeamStudy::place)
            .sorted(Comparator.comparingDouble(CurveChart.Point::x))
            .toList());
  }

  private static CurveChart.Point place(Found found) {
    return new CurveChart.Point(found.beams.minWidth(), found.beams.energy());
  }
}
