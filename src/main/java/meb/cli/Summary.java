package meb.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import meb.io.Document;
import meb.io.KnownEnergy;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.model.Reach;
import meb.radio.Units;
import meb.solve.Effort;
import meb.solve.Result;
import meb.text.Figures;
import meb.variant.ProblemText;

/** A document in a few lines, for a terminal. */
final class Summary {
  private static final int DIGITS = 9;

  private Summary() {}

  static String of(Document document) {
    Result result = document.result();
    BroadcastTree tree = document.tree();
    Network network = document.network();
    Effort effort = result.effort();
    List<String> lines = new ArrayList<>();
    lines.add(line("Network", network.name() + ": " + ProblemText.of(network)));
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
            "Energy",
            Units.of(network).energy(precise(tree.energy()))
                + (result.provedOptimal()
                    ? ", proved optimal"
                    : result.repairProved() ? ", proved the best repair" : "")));
    if (!result.repairProved() && result.lowerBound().isEmpty()) {
      result.repairLowerBound().stream()
          .filter(bound -> bound > 0)
          .forEach(
              bound ->
                  lines.add(
                      line(
                          "Repair bound",
                          Units.of(network).energy(Figures.roundedDown(bound, DIGITS))
                              + standing(tree.energy(), bound))));
    }
    if (!result.provedOptimal()) {
      result
          .lowerBound()
          .ifPresent(
              bound ->
                  lines.add(
                      line(
                          "Lower bound",
                          Figures.roundedDown(bound, DIGITS) + standing(tree.energy(), bound))));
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
                                Units.of(network).energy(tree.power(node))))));
    if (!tree.unreached().isEmpty()) {
      lines.add(
          line(
              "Unreached",
              Figures.count(tree.unreached().size(), "node")
                  + (tree.spans() ? " out of reach: " : ": ")
                  + ids(network, tree.unreached())));
    }
    if (Double.isFinite(network.radio().maxRange())) {
      double least = Reach.leastRange(network);
      lines.add(
          line(
              "Least range",
              Double.isFinite(least)
                  ? Units.of(network).length(Figures.roundedUp(least, DIGITS))
                      + " connects everyone"
                  : "none connects everyone"));
    }
    return String.join(System.lineSeparator(), lines) + System.lineSeparator();
  }

  static String comparison(String label, double energy, double ofTree) {
    return line(label, precise(energy) + standing(ofTree, energy));
  }

  private static String standing(double ofTree, double other) {
    return " (this tree: " + Figures.standing(ofTree, other) + ")";
  }

  static String precise(double energy) {
    return Figures.significant(energy, DIGITS);
  }

  static String line(String label, String value) {
    return "%-14s%s".formatted(label, Figures.shortened(value, 500));
  }

  static String ids(Network network, List<Integer> nodes) {
    return nodes.stream().map(node -> network.node(node).id()).collect(Collectors.joining(", "));
  }
}
