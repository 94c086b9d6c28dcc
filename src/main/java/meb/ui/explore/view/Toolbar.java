package meb.ui.explore.view;

import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import meb.io.Document;
import meb.solve.Algorithm;
import meb.text.Figures;
import meb.ui.controls.AlgorithmMenu;
import meb.ui.controls.Command;
import meb.ui.controls.Labels;
import meb.ui.controls.NetworkPicker;
import meb.ui.controls.OwnAlgorithms;
import meb.ui.controls.PlayControls;
import meb.ui.explore.ExploreModel;
import meb.ui.tools.Tool;
import meb.ui.tools.Toolbox;
import meb.variant.ProblemText;
import meb.variant.Variants;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** From left to right: which problem, which algorithm, and the run. */
record Toolbar(ExploreModel model, Toolbox toolbox, ExploreCommands commands, OwnAlgorithms own) {
  Node whole(Command pickNetwork) {
    HBox bar =
        bar(
            NetworkPicker.button(pickNetwork, model.history().current().map(Document::network)),
            problemButton(),
            new Separator(Orientation.VERTICAL),
            algorithmButton(),
            commands.parameters.iconButton("parameters", Feather.SLIDERS),
            new Separator(Orientation.VERTICAL));
    bar.getChildren()
        .addAll(
            Labels.spacer(),
            toolsButton(),
            commands.findBest.button("find-best", "Find the best tree", Feather.ZAP));
    return bar;
  }

  Node playingOnly() {
    HBox bar =
        bar(algorithmButton(), commands.parameters.iconButton("parameters", Feather.SLIDERS));
    return playAloneForATool(bar);
  }

  /** Narrow enough for the side panel. The speed has its keys. */
  Node presenting() {
    return playAloneForATool(withoutSpeed(algorithmButton(), Labels.spacer()));
  }

  /** While Play plays a tool's own film, the algorithm and its speed have no say. */
  private Node playAloneForATool(HBox bar) {
    ObservableValue<Boolean> ofTheRun =
        toolbox.kind().map(kind -> toolbox.tool().flatMap(Tool::playback).isEmpty());
    bar.getChildren().stream()
        .filter(control -> !"play".equals(control.getId()) && !"step".equals(control.getId()))
        .forEach(control -> Labels.showWhen(control, ofTheRun));
    return bar;
  }

  private HBox bar(Node... leading) {
    HBox bar = withoutSpeed(leading);
    bar.getChildren().add(PlayControls.speedControl(model.runOptions().pace()));
    return bar;
  }

  private HBox withoutSpeed(Node... leading) {
    HBox bar = new HBox(leading);
    bar.getChildren()
        .addAll(
            commands.reset.iconButton("reset", Feather.ROTATE_CCW),
            PlayControls.playButton("play", commands.play, toolbox.playing()),
            commands.step.iconButton("step", Feather.SKIP_FORWARD));
    bar.getStyleClass().add("top-bar");
    return bar;
  }

  private MenuButton toolsButton() {
    MenuButton button = new MenuButton("Tools", new FontIcon(Feather.TOOL));
    button.setId("tools");
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.getItems().setAll(commands.toolGroups());
    return button;
  }

  private Button problemButton() {
    Button button = commands.editProblem.button("problem", "", Feather.RADIO);
    button.setMinWidth(40);
    button.setMaxWidth(230);
    button.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
    button
        .textProperty()
        .bind(
            model
                .history()
                .current()
                .map(now -> now.network())
                .map(
                    network ->
                        (Variants.ALPHA.appliesTo(network)
                                ? "Alpha " + Figures.significant(network.alpha(), 3)
                                : "Given costs")
                            + ", source "
                            + ProblemText.id(network, network.source())));
    return button;
  }

  private MenuButton algorithmButton() {
    ObjectProperty<Algorithm> chosen = model.runOptions().algorithm();
    MenuButton button = AlgorithmMenu.button(chosen, AlgorithmMenu.items(chosen::set, true, own));
    button.setId("algorithm");
    button.setMinWidth(Region.USE_PREF_SIZE);
    return button;
  }
}
