package meb.ui.compare.view;

import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;
import meb.ui.compare.CompareModel;
import meb.ui.controls.Choices;
import meb.ui.controls.Command;
import meb.ui.controls.PlayControls;

/** Everything that can be done in the Compare view. */
final class CompareCommands {
  final Command play;
  final Command step;
  final Command reset;
  final Command undo;
  final Command addLane;
  final Command figure10;
  final Command figure11;
  private final CompareModel model;

  CompareCommands(CompareModel model) {
    this.model = model;
    play = PlayControls.playCommand(model::togglePlay, model.playing());
    step = new Command("One iteration", model::step).key("Right");
    reset = new Command("Start over on the intact network", model::reset).key("Shortcut+R");
    undo = new Command("Undo", model::undo).key("Shortcut+Z").disabledWhen(model.nothingToUndo());
    addLane =
        new Command("Add a pane", model::addLane)
            .disabledWhen(model.lanes().map(lanes -> lanes.size() == CompareModel.MOST_LANES));
    figure10 =
        new Command(
            "The paper's figure 10: BIP with r-shrink against PSO, 50 nodes",
            () -> model.showFigure(10, "u50.02"));
    figure11 =
        new Command(
            "The paper's figure 11: BIP with r-shrink against PSO, 100 nodes",
            () -> model.showFigure(11, "u100.07"));
  }

  List<Menu> menus() {
    return List.of(
        Choices.menu(
            "_Compare",
            undo.menuItem(),
            addLane.menuItem(),
            Choices.check("Mark the links that differ", model.linksThatDiffer(), "Shortcut+M"),
            new SeparatorMenuItem(),
            figure10.menuItem(),
            figure11.menuItem()),
        Choices.menu(
            "_Run",
            play.menuItem(),
            step.menuItem(),
            reset.menuItem(),
            PlayControls.faster(model.pace()).menuItem(),
            PlayControls.slower(model.pace()).menuItem()));
  }
}
