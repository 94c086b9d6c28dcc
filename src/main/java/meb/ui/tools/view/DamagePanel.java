package meb.ui.tools.view;

import java.util.function.DoubleConsumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import meb.model.Network;
import meb.solve.Setup;
import meb.ui.controls.Field;
import meb.ui.controls.Labels;
import meb.ui.state.Status;
import meb.ui.tools.DamageTool;
import org.kordamp.ikonli.feather.Feather;

/** A line for each kind of mass failure or arrival. */
final class DamagePanel {
  private final Status status;
  private final Field<Long> seed = Field.seed(Setup.DEFAULT_SEED);

  private DamagePanel(Status status) {
    this.status = status;
  }

  static Node of(DamageTool tool, ToolContext context) {
    return new DamagePanel(context.model().status()).root(tool);
  }

  private Node root(DamageTool tool) {
    seed.onApply(tool.nextSeed()::set);
    tool.nextSeed().subscribe(next -> seed.show(Long.toString(next)));
    return Panels.column(
        Panels.advice(
            "Drag on the network to kill everyone within a circle. The source is spared, and Undo"
                + " takes each blow back."),
        action(
            "storm",
            "Kill",
            Field.percent("the storm's width", 30, 0.1, 100),
            "Width of a random storm, in % of the diagonal",
            "% across, in a storm",
            percent -> tool.stormAtRandom(percent / 100)),
        action(
            "random",
            "Kill",
            Field.percent("the share", 10, 0.01, 100),
            "Share of the nodes to kill",
            "% of the nodes, at random",
            percent -> tool.killAtRandom(percent / 100)),
        action(
            "busiest",
            "Kill",
            count("the number of relays", 3),
            "Relays to kill",
            "of the busiest relays",
            count -> tool.killBusiest((int) count)),
        action(
            "scatter",
            "Add",
            count("the number of nodes", 10),
            "Nodes to add",
            "new nodes, at random",
            count -> tool.scatter((int) count)),
        Panels.row(
            Panels.button("revive-all", "Revive all", Feather.HEART, tool::reviveAll),
            Labels.spacer(),
            Labels.label("Next seed", "muted"),
            Panels.inline(status, seed, "damage-seed", "Seed")));
  }

  private static Field<Double> count(String name, int usual) {
    return Panels.number(name, usual, 1, Network.MAX_NODES, true);
  }

  private Node action(
      String id,
      String verb,
      Field<Double> field,
      String name,
      String after,
      DoubleConsumer effect) {
    Button button =
        Panels.applying(status, id, verb, () -> effect.accept(field.value().get()), field, seed);
    button.setPrefWidth(60);
    button.setAccessibleText(verb + ": " + name);
    TextField control = Panels.inline(status, field, id + "-field", name);
    control.setMinWidth(Region.USE_PREF_SIZE);
    control.setOnAction(event -> button.fire());
    return Panels.row(button, control, Labels.paragraph(after));
  }
}
