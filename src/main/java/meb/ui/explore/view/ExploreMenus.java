package meb.ui.explore.view;

import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import meb.solve.Algorithm;
import meb.solve.catalogue.Catalogue;
import meb.ui.controls.AlgorithmMenu;
import meb.ui.controls.Choices;
import meb.ui.controls.OwnAlgorithms;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.Recovery;

/** The Explore view's own menus. */
record ExploreMenus(ExploreCommands commands, ExploreModel model, OwnAlgorithms own) {

  Menu edit() {
    return Choices.menu(
        "_Edit",
        commands.undo.menuItem(),
        commands.redo.menuItem(),
        commands.revert.menuItem(),
        new SeparatorMenuItem(),
        commands.nextNode.menuItem(),
        commands.previousNode.menuItem(),
        commands.killBusiest.menuItem(),
        commands.editNode.menuItem(),
        commands.editProblem.menuItem(),
        commands.draw.menu(),
        new SeparatorMenuItem(),
        Choices.menu(
            "Repair with", Catalogue.repairs(), Algorithm::label, model.runOptions().repair()),
        afterARepair());
  }

  private Menu afterARepair() {
    Menu menu =
        Choices.menu(
            "After a repair",
            List.of(Recovery.Mode.values()),
            Recovery.Mode::label,
            model.recovery().mode());
    menu.getItems()
        .addAll(
            new SeparatorMenuItem(),
            Choices.menu(
                "Search with",
                Recovery.searches(),
                Algorithm::label,
                model.recovery().algorithm()));
    return menu;
  }

  Menu run() {
    return Choices.menu(
        "_Run",
        commands.findBest.menuItem(),
        new SeparatorMenuItem(),
        commands.play.menuItem(),
        commands.step.menuItem(),
        commands.stepBack.menuItem(),
        commands.reset.menuItem(),
        commands.faster.menuItem(),
        commands.slower.menuItem(),
        new SeparatorMenuItem(),
        Choices.menu(
            "Algorithm",
            AlgorithmMenu.items(model.runOptions().algorithm()::set, true, own)
                .toArray(MenuItem[]::new)),
        commands.parameters.menuItem(),
        new SeparatorMenuItem(),
        commands.acceptOffer.menuItem());
  }
}
