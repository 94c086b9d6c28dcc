package meb.ui;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import meb.io.user.PreferenceStore;
import meb.ui.canvas.Appearance;
import meb.ui.controls.Choices;
import meb.ui.controls.Command;
import meb.ui.controls.Dialogs;
import meb.ui.controls.View;

/** The menu bar for a view. Every action of the window has an item in one. */
record Menus(
    Command pickNetwork,
    Command newSheet,
    Views views,
    OpenActions files,
    SaveActions saving,
    ExportActions exports,
    PreferenceStore preferences,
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
    Menu recent = new Menu("Open recent");
    Menu file =
        Choices.menu(
            "_File",
            newSheet.menuItem(),
            pickNetwork.menuItem(),
            new Command("Generate a network…", files::generate).key("Shortcut+N").menuItem(),
            new Command("Open…", files::chooseAndOpen).key("Shortcut+O").menuItem(),
            recent,
            new Command("Paste rows as a network", files::paste).key("Shortcut+V").menuItem(),
            new Command("Open a solution to this network…", files::openSolution).menuItem(),
            new SeparatorMenuItem(),
            new Command("Save", () -> save(saving::save)).key("Shortcut+S").menuItem(),
            new Command("Save as…", () -> save(saving::saveAs)).key("Shortcut+Shift+S").menuItem(),
            new SeparatorMenuItem(),
            new Command("Export…", exports::export).key("Shortcut+E").menuItem(),
            new Command("Copy the picture", exports::copyPicture).key("Shortcut+C").menuItem(),
            new Command("Copy the chart", exports::copyChart).key("Shortcut+Shift+C").menuItem(),
            new Command("Copy the table", exports::copyTable).menuItem(),
            new SeparatorMenuItem(),
            new Command("Quit", quit).key("Shortcut+Q").menuItem());
    file.setOnShowing(
        event -> {
          recent
              .getItems()
              .setAll(
                  preferences.get().recentFiles().stream()
                      .map(path -> new Command(path, () -> files.open(path)).menuItem())
                      .toList());
          recent.setDisable(recent.getItems().isEmpty());
        });
    return file;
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
    items.add(Choices.check("Presentation", appearance.presenting(), "F11"));
    return menu;
  }

  private Menu help() {
    return Choices.menu(
        "_Help",
        new Command("Mouse and keys", () -> HelpPages.showControls(dialogs)).key("F1").menuItem(),
        new Command("About MEB Explorer", () -> HelpPages.showAbout(dialogs)).menuItem());
  }

  private void save(Consumer<View> saveTree) {
    View view = views.onShow();
    view.ownSave().ifPresentOrElse(Runnable::run, () -> saveTree.accept(view));
  }
}
