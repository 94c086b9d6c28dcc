package meb.ui.explore.view;

import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Separator;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import meb.solve.Algorithm;
import meb.solve.catalogue.Catalogue;
import meb.text.Figures;
import meb.ui.explore.ExploreModel;
import meb.ui.parts.Choices;
import meb.ui.parts.Texts;
import meb.ui.parts.Transport;
import org.kordamp.ikonli.feather.Feather;

/** From left to right: which problem, which algorithm, and the run. */
record Toolbar(ExploreModel model, ExploreCommands commands) {
  Node root() {
    HBox bar =
        new HBox(
            networkButton(),
            problemButton(),
            new Separator(Orientation.VERTICAL),
            algorithmBox(),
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

  private Button networkButton() {
    Button button = commands.pickNetwork.button("network", "", Feather.CHEVRON_DOWN);
    button.setContentDisplay(ContentDisplay.RIGHT);
    button
        .textProperty()
        .bind(model.history().current().map(now -> Figures.shortened(now.network().name(), 20)));
    return button;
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

  private ComboBox<Algorithm> algorithmBox() {
    ComboBox<Algorithm> box = Choices.box(Catalogue.all(), Algorithm::label, Catalogue.PSO);
    box.setId("algorithm");
    box.setAccessibleText("Algorithm");
    box.setMinWidth(Region.USE_PREF_SIZE);
    box.valueProperty().bindBidirectional(model.controls().algorithm());
    Tooltip summary = new Tooltip();
    summary.textProperty().bind(box.valueProperty().map(Algorithm::summary));
    box.setTooltip(summary);
    return box;
  }
}
