package meb.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import meb.draw.ColourRole;
import meb.draw.Emphasis;
import meb.draw.Mark;
import meb.lab.WeakSpot;
import meb.model.BroadcastTree;
import meb.report.Cell;
import meb.report.Table;
import meb.solve.repair.Repairer;
import meb.text.Figures;

/**
 * What the loss of each node would do, the worst first.
 *
 * @param best whether the repairs are the best ones, and not a rule's
 */
public record WeakSpotStudy(BroadcastTree tree, List<WeakSpot> spots, boolean best)
    implements Study {
  /** What the size of a node's patch stands for. */
  public enum Measure {
    CUT_OFF("Nodes cut off"),
    EXTRA_ENERGY("Extra energy");

    private final String label;

    Measure(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }

    private double of(WeakSpot spot) {
      return switch (this) {
        case CUT_OFF -> spot.cutOff();
        case EXTRA_ENERGY -> spot.extraEnergy();
      };
    }
  }

  public static WeakSpotStudy of(BroadcastTree tree, Repairer repairer, BooleanSupplier cancelled) {
    return new WeakSpotStudy(
        tree,
        WeakSpot.all(tree, repairer, cancelled).stream().sorted(WeakSpot.WORST_FIRST).toList(),
        repairer.searches());
  }

  /** The same, with the largest patches of that map first. */
  public WeakSpotStudy sortedBy(Measure measure) {
    return new WeakSpotStudy(
        tree,
        spots.stream()
            .sorted(
                switch (measure) {
                  case CUT_OFF -> Comparator.comparingInt(WeakSpot::cutOff).reversed();
                  case EXTRA_ENERGY -> WeakSpot.WORST_FIRST;
                })
            .toList(),
        best);
  }

  @Override
  public Table table() {
    return new Table(
        "Weak spots",
        "",
        Stream.of("Node", "Cut off", "Lost", "Energy %", "Proved").limit(columns()).toList(),
        spots.stream().map(this::row).toList());
  }

  private int columns() {
    return best ? 5 : 4;
  }

  private Table.Row row(WeakSpot spot) {
    return new Table.Row(
        Stream.of(
                Cell.text(tree.network().node(spot.node()).id()),
                Cell.count(spot.cutOff()),
                Cell.count(spot.lost()),
                Cell.fixed(tree.energy() > 0 ? 100 * spot.extraEnergy() / tree.energy() : 0, 2),
                Cell.text(spot.proved() ? "yes" : "no"))
            .limit(columns())
            .toList());
  }

  /** A patch on each node whose loss hurts, with a legend. */
  public Emphasis map(Measure measure) {
    double worst = spots.stream().mapToDouble(measure::of).max().orElse(0);
    List<Mark> marks = new ArrayList<>();
    Set<Emphasis.Key> keys = new LinkedHashSet<>();
    for (WeakSpot spot : spots) {
      double strength = worst > 0 ? Math.max(0, measure.of(spot)) / worst : 0;
      if (spot.lost() > 0) {
        marks.add(new Mark.Heat(spot.node(), strength, ColourRole.BROWN));
        marks.add(new Mark.Ring(spot.node(), ColourRole.BROWN, ""));
        keys.add(new Emphasis.Key("Some would stay lost", ColourRole.BROWN, Emphasis.Symbol.RING));
      } else if (strength > 0) {
        marks.add(new Mark.Heat(spot.node(), strength, ColourRole.CUT_OFF));
        keys.add(
            new Emphasis.Key(
                "Size: " + measure.label.toLowerCase(Locale.ROOT), ColourRole.CUT_OFF));
      }
    }
    return Emphasis.of(marks).withKeys(List.copyOf(keys));
  }

  /** Picks out the node of a row. */
  public Mark ring(int row) {
    WeakSpot spot = spots.get(row);
    return new Mark.Ring(
        spot.node(),
        ColourRole.VIOLET,
        spot.cutOff()
            + " cut off, energy "
            + Figures.change(tree.energy(), tree.energy() + spot.extraEnergy()));
  }
}
