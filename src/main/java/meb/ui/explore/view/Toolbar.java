package meb.ui.explore.view;

import javafx.beans.property.ObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import meb.io.Document;
import meb.solve.Algorithm;
import meb.text.Figures;
import meb.ui.explore.ExploreModel;
import meb.ui.parts.AlgorithmMenu;
import meb.ui.parts.Command;
import meb.ui.parts.NetworkPicker;
import meb.ui.parts.Texts;
import meb.ui.parts.Transport;
import org.kordamp.ikonli.feather.Feather;

/** From left to right: which problem, which algorithm, and the run. */
record Toolbar(ExploreModel model, ExploreCommands commands, Command pickNetwork) {
  Node root() {
    HBox bar =
        new HBox(
            NetworkPicker.button(pickNetwork, model.history().current().map(Document::network)),
            problemButton(),
            new Separator(Orientation.VERTICAL),
            algorithmButton(),
            commands.parameters.button("parameters", "Parameters", Feather.SLIDERS),
            new Separator(Orientation.VERTICAL),
            commands.reset.iconButton("reset", Feather.ROTATE_CCW),
            Transport.playButton("play", commands.play, model.player().playing()),
            commands.step.iconButton("step", Feather.SKIP_FORWARD),
            Transport.speedControl(model.controls().pace()),
            Texts.spacer(),
            commands.findBest.button("find-best", "Find the best tree", Feather.ZAP));
    bar.getStyleClass().add("top-bar");
    return bar;
  }

  private Button problemButton() {
    Button button = commands.editProblem.button("problem", "", Feather.RADIO);
    button.setMinWidth(40);
    button
        .textProperty()
        .bind(
            model
                .history()
                .current()
                .map(now -> now.network())
                .map(
                    network ->
                        "Alpha %s, source %s"
                            .formatted(
                                Figures.significant(network.alpha(), 3),
                                Figures.shortened(network.node(network.source()).id(), 8))));
    return button;
  }

  private MenuButton algorithmButton() {
    ObjectProperty<Algorithm> chosen = model.controls().algorithm();
    MenuButton button = AlgorithmMenu.button(chosen, AlgorithmMenu.items(chosen::set, true));
    button.setId("algorithm");
    button.setMinWidth(Region.USE_PREF_SIZE);
    return button;
  }
}
