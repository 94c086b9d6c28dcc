package meb.ui;

import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import meb.solve.Algorithm;
import meb.solve.catalogue.Catalogue;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.Recovery;
import meb.ui.explore.view.ExploreCommands;
import meb.ui.parts.Appearance;
import meb.ui.parts.Choices;
import meb.ui.parts.Command;
import meb.ui.parts.Dialogs;

/** The menu bar. Every action of the window has an item here. */
record Menus(
    ExploreCommands commands,
    ExploreModel model,
    FileActions files,
    Appearance appearance,
    Dialogs dialogs,
    Runnable quit) {
  MenuBar bar() {
    MenuBar bar = new MenuBar(file(), edit(), run(), view(), help());
    bar.setUseSystemMenuBar(true);
    return bar;
  }

  private Menu file() {
    return menu(
        "_File",
        commands.pickNetwork.menuItem(),
        new Command("Generate a network…", files::generate).key("Shortcut+N").menuItem(),
        new Command("Open…", files::chooseAndOpen).key("Shortcut+O").menuItem(),
        new SeparatorMenuItem(),
        new Command("Save", files::save).key("Shortcut+S").menuItem(),
        new Command("Save as…", files::saveAs).key("Shortcut+Shift+S").menuItem(),
        new Command("Export picture…", files::exportPicture).key("Shortcut+E").menuItem(),
        new SeparatorMenuItem(),
        new Command("Quit", quit).key("Shortcut+Q").menuItem());
  }

  private Menu edit() {
    return menu(
        "_Edit",
        commands.undo.menuItem(),
        commands.redo.menuItem(),
        commands.revert.menuItem(),
        new SeparatorMenuItem(),
        commands.killBusiest.menuItem(),
        commands.editNode.menuItem(),
        commands.editProblem.menuItem(),
        new SeparatorMenuItem(),
        Choices.menu(
            "Repair with", Catalogue.repairs(), Algorithm::label, model.controls().repair()),
        Choices.menu(
            "After a repair",
            List.of(Recovery.Mode.values()),
            Recovery.Mode::label,
            model.recovery().mode()),
        Choices.menu(
            "Recover with", Recovery.searches(), Algorithm::label, model.recovery().algorithm()));
  }

  private Menu run() {
    return menu(
        "_Run",
        commands.findBest.menuItem(),
        new SeparatorMenuItem(),
        commands.play.menuItem(),
        commands.step.menuItem(),
        commands.reset.menuItem(),
        commands.faster.menuItem(),
        commands.slower.menuItem(),
        new SeparatorMenuItem(),
        Choices.menu("Algorithm", Catalogue.all(), Algorithm::label, model.controls().algorithm()),
        commands.parameters.menuItem(),
        new SeparatorMenuItem(),
        commands.acceptOffer.menuItem());
  }

  private Menu view() {
    Menu view =
        menu(
            "_View",
            commands.zoomIn.menuItem(),
            commands.zoomOut.menuItem(),
            commands.fit.menuItem(),
            new SeparatorMenuItem());
    view.getItems().addAll(appearance.layerItems(true));
    view.getItems()
        .addAll(
            new SeparatorMenuItem(), Choices.check("Dark theme", appearance.dark(), "Shortcut+D"));
    return view;
  }

  private Menu help() {
    return menu(
        "_Help",
        new Command("Mouse and keys", () -> HelpPages.showControls(dialogs)).key("F1").menuItem(),
        new Command("About MEB Explorer", () -> HelpPages.showAbout(dialogs)).menuItem());
  }

  private static Menu menu(String title, MenuItem... items) {
    return new Menu(title, null, items);
  }
}
