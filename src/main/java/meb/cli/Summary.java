package meb.cli;

import java.util.ArrayList;
import java.util.List;
import meb.io.Document;
import meb.io.KnownEnergy;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.solve.Effort;
import meb.solve.Result;
import meb.text.Figures;

/** A document in a few lines, for a terminal. */
final class Summary {
  private Summary() {}

  static String of(Document document) {
    Result result = document.result();
    BroadcastTree tree = document.tree();
    Network network = document.network();
    Effort effort = result.effort();
    List<String> lines = new ArrayList<>();
    lines.add(
        line(
            "Network",
            "%s: %s, source %s, alpha %s"
                .formatted(
                    network.name(),
                    Figures.count(network.livingCount(), "node"),
                    network.node(network.source()).id(),
                    Figures.plain(network.alpha()))));
    lines.add(
        line(
            "Algorithm",
            "%s, seed %s: %s in %s, best after %s"
                .formatted(
                    result.setup().algorithm(),
                    result.setup().seed(),
                    Figures.count(effort.iterations(), "iteration"),
                    Figures.seconds(effort.seconds()),
                    Figures.seconds(effort.secondsToBest()))));
    lines.add(
        line(
            "Energy", precise(tree.energy()) + (result.provedOptimal() ? ", proved optimal" : "")));
    if (!result.provedOptimal()) {
      result
          .lowerBound()
          .ifPresent(bound -> lines.add(comparison("Lower bound", bound, tree.energy())));
    }
    KnownEnergy.of(document)
        .ifPresent(known -> lines.add(comparison(known.label(), known.energy(), tree.energy())));
    tree.busiest()
        .ifPresent(
            node ->
                lines.add(
                    line(
                        "Transmitters",
                        "%s; the busiest is %s, with power %s"
                            .formatted(
                                tree.transmitterCount(),
                                network.node(node).id(),
                                Figures.energy(tree.power(node))))));
    if (!tree.spans()) {
      lines.add(line("Unreached", Figures.count(tree.unreached().size(), "node")));
    }
    return String.join(System.lineSeparator(), lines) + System.lineSeparator();
  }

  static String comparison(String label, double energy, double ofTree) {
    return line(label, precise(energy) + " (this tree: " + Figures.standing(ofTree, energy) + ")");
  }

  static String precise(double energy) {
    return Figures.significant(energy, 9);
  }

  static String line(String label, String value) {
    return "%-14s%s".formatted(label, Figures.shortened(value, 500));
  }
}
