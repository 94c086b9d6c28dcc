package meb.ui.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static meb.model.BroadcastTree.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import meb.draw.ColourRole;
import meb.draw.Mark;
import meb.io.Outputs;
import meb.lab.WeakSpot;
import meb.model.BroadcastTree;
import meb.report.LabTables;
import meb.report.Table;
import meb.solve.Algorithm;
import meb.text.Figures;
import meb.ui.state.ShownTree;
import org.kordamp.ikonli.feather.Feather;

/** A map and a table of what the loss of each node would do. */
final class WeakSpotsTool implements Tool {
  private final ToolContext context;
  private final Study<Survey> study = new Study<>();
  private final IntegerProperty measure = new SimpleIntegerProperty();
  private final IntegerProperty picked = new SimpleIntegerProperty(NONE);
  private final VBox root;
  private List<Mark> marks = List.of();

  private record Subject(BroadcastTree tree, Algorithm repairRule) {}

  private record Survey(BroadcastTree tree, List<WeakSpot> spots) {
    Table table() {
      return LabTables.weakSpots(spots, tree);
    }
  }

  WeakSpotsTool(ToolContext context) {
    this.context = context;
    List.of(study.result(), measure, picked)
        .forEach(
            input ->
                input.addListener(
                    (value, before, now) ->
                        marks = study.result().get().map(this::marks).orElse(List.of())));
    root =
        Panels.column(
            Panels.advice(
                "Each node is killed in turn, and the tree repaired. The larger its patch, the more"
                    + " its loss would hurt. Lost nodes are those that no repair could reach."),
            Panels.segments(List.of("Nodes cut off", "Extra energy"), measure),
            study.remark(),
            Panels.results(
                study,
                survey ->
                    Panels.filling(
                        Panels.table(
                            survey.table(), row -> picked.set(survey.spots.get(row).node())))),
            Panels.button(
                "save-table",
                "Save as CSV",
                Feather.DOWNLOAD,
                () ->
                    study
                        .result()
                        .get()
                        .ifPresent(
                            survey ->
                                context.save(
                                    "the table",
                                    "-weak-spots",
                                    "csv",
                                    file ->
                                        Outputs.write(
                                            file, survey.table().csv().getBytes(UTF_8))))));
  }

  @Override
  public Node panel() {
    return root;
  }

  @Override
  public void pulse(double now) {
    Subject subject = new Subject(context.tree(), context.model().runOptions().repair().get());
    study.follow(
        subject,
        "Trying the loss of each node…",
        (soFar, cancelled) ->
            new Survey(
                subject.tree,
                WeakSpot.all(subject.tree, subject.repairRule, cancelled).stream()
                    .sorted(WeakSpot.WORST_FIRST)
                    .toList()));
  }

  private List<Mark> marks(Survey survey) {
    ToDoubleFunction<WeakSpot> harm = measure.get() == 0 ? WeakSpot::cutOff : WeakSpot::extraEnergy;
    double worst = survey.spots.stream().mapToDouble(harm).max().orElse(0);
    List<Mark> all = new ArrayList<>();
    for (WeakSpot spot : survey.spots) {
      double value = harm.applyAsDouble(spot);
      if (value > 0) {
        all.add(
            new Mark.Heat(
                spot.node(),
                value / worst,
                spot.lost() > 0 ? ColourRole.SOURCE : ColourRole.CUT_OFF));
      }
      if (spot.node() == picked.get()) {
        all.add(
            new Mark.Ring(
                spot.node(),
                ColourRole.VIOLET,
                spot.cutOff()
                    + " cut off, energy "
                    + Figures.change(
                        survey.tree.energy(), survey.tree.energy() + spot.extraEnergy())));
      }
    }
    return all;
  }

  @Override
  public ShownTree display(ShownTree plain) {
    return study.result().get().filter(survey -> survey.tree.equals(plain.tree())).isPresent()
        ? plain.with(marks)
        : plain;
  }

  @Override
  public void close() {
    study.rest();
  }
}
