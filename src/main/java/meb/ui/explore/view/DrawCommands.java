package meb.ui.explore.view;

import static meb.model.BroadcastTree.NONE;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;
import meb.draw.CoordinateGrid;
import meb.ui.canvas.NetworkView;
import meb.ui.controls.Choices;
import meb.ui.controls.Command;
import meb.ui.explore.DrawMode;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.Selection;

/** What can be done in Draw, for its panel, its menu and its keys. */
final class DrawCommands {
  final Command toggle;
  final Command add;
  final Command link;
  final Command unlink;
  final Command delete;
  final Command kill;
  final Command receivers;
  final Command makeSource;
  final Command selectAll;

  DrawCommands(ExploreModel model, NetworkView view) {
    DrawMode draw = model.drawMode();
    Selection selection = model.selection();
    BooleanBinding off = draw.on().not();
    BooleanBinding none = off.or(selection.nodes().isEqualTo(Set.of()));
    BooleanBinding notOne =
        off.or(
            Bindings.createBooleanBinding(() -> selection.single().isEmpty(), selection.nodes()));
    toggle =
        new Command("", () -> draw.turn(!draw.on().get()))
            .named(draw.on().map(on -> on ? "Switch to Break" : "Switch to Draw"))
            .key("Shortcut+Shift+D");
    add =
        new Command(
                "Add a node",
                () -> {
                  CoordinateGrid grid = view.grid();
                  draw.addNear(
                      grid.snapped(grid.viewport().centreX()),
                      grid.snapped(grid.viewport().centreY()),
                      grid.step());
                })
            .key("Shortcut+I")
            .disabledWhen(off);
    link =
        new Command(
                "Link the selected node to the one pointed at",
                () -> {
                  if (view.focus() == NONE) {
                    model
                        .status()
                        .warn("Point at the child first, with the mouse or with N and P.");
                  } else {
                    selection.single().ifPresent(parent -> draw.link(parent, view.focus()));
                  }
                })
            .key("Shortcut+J")
            .disabledWhen(notOne);
    unlink =
        new Command("Remove the links into them", draw::unlink)
            .key("Shortcut+U")
            .disabledWhen(none);
    delete =
        new Command("Delete for good", draw::delete)
            .key("Delete")
            .disabledWhen(
                Bindings.when(draw.walls().on())
                    .then(off.or(draw.walls().selected().isEqualTo(Optional.empty())))
                    .otherwise(none));
    kill =
        new Command("Kill, or revive", draw::killOrRevive)
            .key("Shortcut+Shift+K")
            .disabledWhen(none);
    receivers =
        new Command("Make them receivers, or take that back", draw::toggleReceivers)
            .key("Shortcut+Shift+R")
            .disabledWhen(none);
    makeSource = new Command("Make it the source", draw::makeSource).disabledWhen(notOne);
    selectAll = new Command("Select all", draw::selectAll).key("Shortcut+A").disabledWhen(off);
  }

  Menu menu() {
    return Choices.menu(
        "Draw",
        toggle.menuItem(),
        new SeparatorMenuItem(),
        add.menuItem(),
        selectAll.menuItem(),
        link.menuItem(),
        new SeparatorMenuItem(),
        unlink.menuItem(),
        kill.menuItem(),
        receivers.menuItem(),
        makeSource.menuItem(),
        delete.menuItem());
  }

  /** A Mac's key for deleting is the backspace. */
  List<Command> plainKeys() {
    return List.of(delete, new Command("Delete", delete::run).key("Backspace"));
  }
}
