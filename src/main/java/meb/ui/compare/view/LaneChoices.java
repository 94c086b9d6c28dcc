package meb.ui.compare.view;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import meb.ui.compare.CompareModel;
import meb.ui.compare.Lane;
import meb.ui.controls.AlgorithmMenu;
import meb.ui.controls.Choices;
import meb.ui.controls.Command;
import meb.ui.controls.FilePrompts;
import meb.ui.controls.Labels;
import meb.ui.controls.OwnAlgorithms;
import meb.ui.explore.RunOptions;
import meb.ui.explore.view.ParameterSheet;
import org.kordamp.ikonli.feather.Feather;

/** The buttons above a pane: what it holds, with which parameters, and the way to Explore. */
record LaneChoices(
    CompareModel model, ExploreLink explore, FilePrompts prompts, OwnAlgorithms own) {
  List<Node> buttons(int index, ObservableValue<Lane> lane) {
    MenuButton chooser = new MenuButton();
    chooser.setId("algorithm-" + index);
    chooser.setMnemonicParsing(false);
    chooser.setAccessibleText("What pane " + (index + 1) + " holds");
    chooser.textProperty().bind(lane.map(now -> now.contender().name()));
    Tooltip summary = new Tooltip();
    summary
        .textProperty()
        .bind(lane.map(now -> now.isGiven() ? now.contender().name() : now.algorithm().summary()));
    chooser.setTooltip(summary);
    Menu trees =
        Choices.menu(
            "A tree of your own",
            new Command(
                    "The tree from Explore",
                    () -> model.holdExplored(index, explore.document().get()))
                .menuItem(),
            new Command(
                    "A saved document…",
                    () ->
                        prompts
                            .toOpen("Compare a saved document")
                            .ifPresent(file -> model.holdDocument(index, file)))
                .menuItem(),
            new Command(
                    "A solution file…",
                    () ->
                        prompts
                            .toOpen("Compare a solution")
                            .ifPresent(file -> model.holdSolution(index, file)))
                .menuItem());
    chooser.getItems().addAll(trees, new SeparatorMenuItem());
    chooser
        .getItems()
        .addAll(AlgorithmMenu.items(chosen -> model.choose(index, chosen), false, own));

    Button parameters =
        flat(
            new Command("This pane's parameters and seed…", () -> showParameters(index, chooser)),
            "parameters-" + index,
            Feather.SLIDERS);
    Labels.showWhen(parameters, lane.map(now -> !now.isGiven()));
    Button send =
        flat(
            new Command("Send this tree to Explore", () -> send(lane.getValue())),
            "send-" + index,
            Feather.EXTERNAL_LINK);
    List<Node> buttons = new ArrayList<>(List.of(chooser, parameters, send));
    if (model.lanes().get().size() > CompareModel.FEWEST_LANES) {
      buttons.add(
          flat(
              new Command("Remove this pane", () -> model.removeLane(index)),
              "remove-" + index,
              Feather.X));
    }
    return buttons;
  }

  private static Button flat(Command command, String id, Feather icon) {
    Button button = command.iconButton(id, icon);
    button.getStyleClass().add(Styles.FLAT);
    return button;
  }

  private void send(Lane lane) {
    explore.send().accept("Took the tree of “" + lane.contender().label() + "”", lane.document());
  }

  private void showParameters(int index, Node button) {
    RunOptions options = new RunOptions();
    options.algorithm().set(model.lanes().get().get(index).algorithm());
    options.seed().set(model.setupOf(index).seed());
    options.settings().set(model.setupOf(index).settings());
    options.onChange(() -> model.setUp(index, options.setup()));
    new ParameterSheet(options).show(button);
  }
}
