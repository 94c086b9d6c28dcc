package meb.ui.tools;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import meb.draw.ColourRole;
import meb.draw.Mark;
import meb.lab.MassFailures;
import meb.model.Bounds;
import meb.model.Change;
import meb.model.Network;
import meb.solve.Setup;
import meb.text.Figures;
import meb.ui.canvas.NetworkView;
import meb.ui.controls.Field;
import meb.ui.controls.Labels;
import meb.ui.state.ShownTree;
import org.kordamp.ikonli.feather.Feather;

/** Kills many nodes at once, and scatters new ones. */
final class DamageTool implements Tool {
  private final ToolContext context;
  private final Field<Long> seed = Field.seed(Setup.DEFAULT_SEED);
  private final VBox root;
  private List<Mark> storm = List.of();

  DamageTool(ToolContext context) {
    this.context = context;
    Field<Double> share = Panels.number("the share", 10, 0.01, 100, false);
    Field<Double> relays = Panels.number("the number of relays", 3, 1, Network.MAX_NODES, true);
    Field<Double> arrivals = Panels.number("the number of nodes", 10, 1, Network.MAX_NODES, true);
    Field<Double> size = Panels.number("the storm's width", 30, 0.1, 100, false);
    root =
        Panels.column(
            Panels.advice(
                "Drag on the network to kill everyone within a circle. The source is spared, and"
                    + " Undo takes each blow back."),
            action(
                "storm",
                "Kill",
                size,
                "Width of a random storm, in % of the diagonal",
                "% across, in a storm",
                () -> randomStorm(size.value().get() / 100)),
            action(
                "random",
                "Kill",
                share,
                "Share of the nodes to kill",
                "% of the nodes, at random",
                () ->
                    MassFailures.atRandom(
                        context.network(), share.value().get() / 100, nextSeed())),
            action(
                "busiest",
                "Kill",
                relays,
                "Relays to kill",
                "of the busiest relays",
                () -> MassFailures.onBusiest(context.tree(), relays.value().get().intValue())),
            action(
                "scatter",
                "Add",
                arrivals,
                "Nodes to add",
                "new nodes, at random",
                () ->
                    Change.scatter(
                        context.network().bounds(), arrivals.value().get().intValue(), nextSeed())),
            Panels.row(
                Panels.button("revive-all", "Revive all", Feather.HEART, this::reviveAll),
                Labels.spacer(),
                Labels.label("Next seed", "muted"),
                Panels.inline(seed, "damage-seed", "Seed")));
  }

  private Node action(
      String id,
      String verb,
      Field<Double> field,
      String name,
      String after,
      Supplier<List<Change>> changes) {
    Button button =
        Panels.applying(
            context.model().status(), id, verb, () -> strike(changes.get()), field, seed);
    button.setPrefWidth(60);
    button.setAccessibleText(verb + ": " + name);
    TextField control = Panels.inline(field, id + "-field", name);
    control.setMinWidth(Region.USE_PREF_SIZE);
    return Panels.row(button, control, Labels.paragraph(after));
  }

  private long nextSeed() {
    long current = seed.value().get();
    seed.control().setText(Long.toString(current + 1));
    return current;
  }

  private List<Change> randomStorm(double share) {
    Bounds area = context.network().bounds();
    Change.Add eye = (Change.Add) Change.scatter(area, 1, nextSeed()).get(0);
    return MassFailures.onArea(context.network(), eye.x(), eye.y(), share * area.diagonal() / 2);
  }

  private void reviveAll() {
    Network network = context.network();
    strike(
        IntStream.range(0, network.size())
            .filter(node -> !network.node(node).alive())
            .<Change>mapToObj(Change.Revive::new)
            .toList());
  }

  private void strike(List<Change> changes) {
    if (changes.isEmpty()) {
      context.model().status().warn("That touches no node.");
    } else {
      context.model().edit(changes);
    }
  }

  @Override
  public Node panel() {
    return root;
  }

  @Override
  public Optional<NetworkView.DragHandler> dragHandler() {
    return Optional.of(
        (nodes, from, to, done) -> {
          List<Change> kills =
              MassFailures.onArea(context.network(), from.getX(), from.getY(), from.distance(to));
          storm =
              done
                  ? List.of()
                  : Stream.<Mark>concat(
                          Stream.of(
                              new Mark.Circle(
                                  from.getX(),
                                  from.getY(),
                                  from.distance(to),
                                  ColourRole.CUT_OFF,
                                  true,
                                  Figures.count(kills.size(), "node"))),
                          kills.stream()
                              .map(
                                  kill ->
                                      new Mark.Heat(
                                          ((Change.Kill) kill).node(), 0.1, ColourRole.CUT_OFF)))
                      .toList();
          if (done) {
            strike(kills);
          }
        });
  }

  @Override
  public ShownTree display(ShownTree plain) {
    return plain.with(storm);
  }
}
