package meb.ui;

import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import meb.ui.parts.Appearance;
import meb.ui.parts.Choices;
import meb.ui.parts.Command;
import meb.ui.parts.Dialogs;
import meb.ui.parts.View;

/** The menu bar for a view. Every action of the window has an item in one. */
record Menus(
    Command pickNetwork,
    Views views,
    FileActions files,
    Appearance appearance,
    Dialogs dialogs,
    Runnable quit) {

  MenuBar barFor(View view) {
    MenuBar bar = new MenuBar(file());
    bar.getMenus().addAll(view.menus());
    bar.getMenus().addAll(List.of(view(view), help()));
    bar.setUseSystemMenuBar(true);
    return bar;
  }

  private Menu file() {
    return Choices.menu(
        "_File",
        pickNetwork.menuItem(),
        new Command("Generate a network…", files::generate).key("Shortcut+N").menuItem(),
        new Command("Open…", files::chooseAndOpen).key("Shortcut+O").menuItem(),
        new Command("Open a solution to this network…", files::openSolution).menuItem(),
        new SeparatorMenuItem(),
        new Command("Save", files::save).key("Shortcut+S").menuItem(),
        new Command("Save as…", files::saveAs).key("Shortcut+Shift+S").menuItem(),
        new Command("Export picture…", files::exportPicture).key("Shortcut+E").menuItem(),
        new SeparatorMenuItem(),
        new Command("Quit", quit).key("Shortcut+Q").menuItem());
  }

  private Menu view(View view) {
    Menu menu = new Menu("_View");
    List<MenuItem> items = menu.getItems();
    items.addAll(views.menuItems());
    items.add(new SeparatorMenuItem());
    if (!view.zoomCommands().isEmpty()) {
      view.zoomCommands().forEach(command -> items.add(command.menuItem()));
      items.add(new SeparatorMenuItem());
      items.addAll(appearance.layerItems(true));
      items.add(new SeparatorMenuItem());
    }
    items.add(Choices.check("Dark theme", appearance.dark(), "Shortcut+D"));
    return menu;
  }

  private Menu help() {
    return Choices.menu(
        "_Help",
        new Command("Mouse and keys", () -> HelpPages.showControls(dialogs)).key("F1").menuItem(),
        new Command("About MEB Explorer", () -> HelpPages.showAbout(dialogs)).menuItem());
  }
}
