package meb.ui.compare.view;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import meb.ui.compare.CompareModel;
import meb.ui.compare.Lane;
import meb.ui.controls.AlgorithmMenu;
import meb.ui.controls.Command;
import meb.ui.controls.FilePrompts;
import meb.ui.controls.OwnAlgorithms;
import meb.ui.explore.RunOptions;
import meb.ui.explore.view.ParameterSheet;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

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
    chooser
        .getItems()
        .addAll(AlgorithmMenu.items(chosen -> model.choose(index, chosen), false, own));
    List<Node> buttons = new ArrayList<>(List.of(chooser, more(index, lane)));
    if (model.lanes().get().size() > CompareModel.FEWEST_LANES) {
      Button remove =
          new Command("Remove this pane", () -> model.removeLane(index))
              .iconButton("remove-" + index, Feather.X);
      remove.getStyleClass().add(Styles.FLAT);
      buttons.add(remove);
    }
    return buttons;
  }

  private MenuButton more(int index, ObservableValue<Lane> lane) {
    MenuButton more = new MenuButton("", new FontIcon(Feather.MORE_HORIZONTAL));
    more.setId("more-" + index);
    more.setAccessibleText("A tree of your own, parameters, or send to Explore");
    more.setTooltip(new Tooltip(more.getAccessibleText()));
    more.setMinWidth(Region.USE_PREF_SIZE);
    more.getStyleClass().addAll("button-icon", "no-arrow", "more");
    more.getItems()
        .addAll(
            new Command(
                    "Hold the tree from Explore",
                    () -> model.holdExplored(index, explore.document().get()))
                .menuItem(),
            new Command(
                    "Hold a saved document…",
                    () ->
                        prompts
                            .toOpen("Compare a saved document")
                            .ifPresent(file -> model.holdDocument(index, file)))
                .menuItem(),
            new Command(
                    "Hold a solution file…",
                    () ->
                        prompts
                            .toOpen("Compare a solution")
                            .ifPresent(file -> model.holdSolution(index, file)))
                .menuItem(),
            new SeparatorMenuItem(),
            new Command("Parameters and seed…", () -> showParameters(index, more))
                .disabledWhen(lane.map(Lane::isGiven))
                .menuItem(),
            new Command("Send to Explore", () -> send(lane.getValue())).menuItem());
    return more;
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
    // Enter in the sheet would also reach the focused button, and open its menu again.
    button.getParent().requestFocus();
    new ParameterSheet(options).show(button);
  }
}
