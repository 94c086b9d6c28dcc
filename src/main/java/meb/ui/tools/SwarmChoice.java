package meb.ui.tools;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import meb.draw.CurveChart;
import meb.draw.Drawing;
import meb.draw.ParticleBars;
import meb.draw.SwarmGrid;
import meb.model.BroadcastTree;
import meb.solve.Step;

/** A swarm after one iteration, and which of its particles is told and plotted. */
public final class SwarmChoice {
  private final ObjectProperty<Optional<Step.Flew>> swarm =
      new SimpleObjectProperty<>(Optional.empty());
  private final IntegerProperty picked = new SimpleIntegerProperty();
  private final BooleanProperty byNode = new SimpleBooleanProperty();
  private final ObjectProperty<Detail> detail = new SimpleObjectProperty<>(Detail.PARTICLE);

  /** What the chart below the swarm shows. */
  public enum Detail {
    PARTICLE("Degrees and velocity"),
    DIVERSITY("Diversity");

    private final String label;

    Detail(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** Empty unless a swarm is being explained. */
  public ObjectProperty<Optional<Step.Flew>> swarm() {
    return swarm;
  }

  public IntegerProperty picked() {
    return picked;
  }

  /** Whether a landing is told node by node. */
  public BooleanProperty byNode() {
    return byNode;
  }

  public ObjectProperty<Detail> detail() {
    return detail;
  }

  public int size() {
    return swarm.get().map(flew -> flew.flights().size()).orElse(1);
  }

  public int particle() {
    return Math.min(picked.get(), size() - 1);
  }

  public void shift(int direction) {
    picked.set(Math.floorMod(particle() + direction, size()));
  }

  public Optional<SwarmGrid> grid() {
    return swarm.get().map(flew -> new SwarmGrid(flew.flights(), particle()));
  }

  Optional<Drawing> chart(BroadcastTree shown) {
    return swarm
        .get()
        .map(
            flew ->
                switch (detail.get()) {
                  case PARTICLE -> new ParticleBars(shown, flew.flights().get(particle()));
                  case DIVERSITY -> diversity(flew);
                });
  }

  private static Drawing diversity(Step.Flew swarm) {
    List<CurveChart.Point> points =
        swarm.diversity().stream()
            .map(each -> new CurveChart.Point((double) each.iteration(), each.degrees()))
            .toList();
    return new CurveChart(
        "",
        "Degrees from the swarm's mean, by iteration",
        List.of(new CurveChart.Series("", CurveChart.Style.LINE, points)),
        Optional.empty());
  }
}
