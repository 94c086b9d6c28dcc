package meb.teach;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import meb.draw.ColourRole;
import meb.draw.Mark;
import meb.io.Csv;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.Settings;
import meb.solve.Setup;
import meb.solve.catalogue.Catalogue;
import meb.text.Figures;

/** A student's choice of a power for each node. Each is paid for, whether or not it is of use. */
public record RangeAssignment(Network network, List<Double> powers) {
  /** Enough to prove any network that one would solve by hand. */
  private static final Budget FOR_THE_BEST = Budget.UNLIMITED.withSeconds(10);

  public static RangeAssignment silent(Network network) {
    return new RangeAssignment(network, Collections.nCopies(network.size(), 0.0));
  }

  /** The tree to hold an answer against: proved optimal, where that can be done in 10 s. */
  public static Result best(Network network, BooleanSupplier cancelled) {
    try (Run run =
        new Run(
            Catalogue.EXACT.canHandle(network) ? Catalogue.EXACT : Catalogue.AUTO,
            new Job(BroadcastTree.bare(network), Setup.DEFAULT_SEED, Settings.DEFAULTS, 1))) {
      return run.runUntil(FOR_THE_BEST, cancelled);
    }
  }

  public RangeAssignment with(int node, double power) {
    List<Double> changed = new ArrayList<>(powers);
    changed.set(node, power);
    return new RangeAssignment(network, List.copyOf(changed));
  }

  public double energy() {
    return powers.stream().mapToDouble(Double::doubleValue).sum();
  }

  public BroadcastTree tree() {
    return BroadcastTree.ofPowers(network, powers::get);
  }

  /** The node whose power is farthest from what it has in {@code best}, if any differs. */
  public OptionalInt farthestFrom(BroadcastTree best) {
    return network
        .living()
        .filter(node -> !Energies.same(powers.get(node), best.power(node)))
        .reduce(
            (a, b) ->
                Math.abs(powers.get(b) - best.power(b)) > Math.abs(powers.get(a) - best.power(a))
                    ? b
                    : a);
  }

  /** A disc for each node that transmits; orange while that node has not heard the source. */
  public List<Mark> marks() {
    BroadcastTree tree = tree();
    return network
        .living()
        .filter(node -> powers.get(node) > 0)
        .<Mark>mapToObj(
            node -> {
              PowerDegrees rings = PowerDegrees.of(network, node);
              return Mark.reach(
                  rings.coverage(rings.degreeAt(powers.get(node))),
                  tree.reaches(node) ? ColourRole.NODE : ColourRole.CUT_OFF,
                  true,
                  Figures.significant(powers.get(node), 4));
            })
        .toList();
  }

  /** As {@code meb check} reads it. */
  public String answer() {
    return network
        .living()
        .mapToObj(
            node ->
                Csv.line(
                    List.of(Csv.text(network.node(node).id()), Figures.plain(powers.get(node)))))
        .collect(Collectors.joining("", "id,power\n", ""));
  }
}
