package meb.ui.explore.view;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import meb.ui.canvas.Zoom;
import meb.ui.controls.Choices;
import meb.ui.controls.Command;
import meb.ui.controls.PlayControls;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.History;
import meb.ui.explore.Recovery;
import meb.ui.tools.ToolKind;
import meb.ui.tools.Toolbox;

/** Everything that can be done in the Explore view, for its buttons, the menus and the keys. */
final class ExploreCommands {

  final Command findBest;
  final Command play;
  final Command step;
  final Command stepBack;
  final Command nextNode;
  final Command previousNode;
  final Map<ToolKind, Command> tools = new EnumMap<>(ToolKind.class);
  final Command reset;
  final Command faster;
  final Command slower;
  final Command parameters;
  final Command acceptOffer;
  final Command undo;
  final Command redo;
  final Command revert;
  final Command killBusiest;
  final Command editNode;
  final Command editProblem;
  final Zoom zoom;
  final DrawCommands draw;
  private final Command table;
  private final Command find;

  ExploreCommands(
      ExploreModel model,
      Toolbox toolbox,
      NetworkArea area,
      TableSlot slot,
      EditDialogs dialogs,
      Node view) {

    History history = model.history();
    play = PlayControls.playCommand(toolbox::togglePlay, toolbox.playing());
    findBest = new Command("Find the best tree", toolbox::findBest).key("Shortcut+F");
    step = new Command("Step forward", () -> toolbox.step(1)).key("Right");
    stepBack = new Command("Step back", () -> toolbox.step(-1)).key("Left");
    nextNode = new Command("Point at the next node", () -> area.view().pointAtNext(1)).key("N");
    previousNode =
        new Command("Point at the previous node", () -> area.view().pointAtNext(-1)).key("P");
    Stream.of(ToolKind.values())
        .forEach(
            kind ->
                tools.put(
                    kind,
                    new Command(
                            kind.title() + ": " + kind.question(),
                            () -> {
                              toolbox.toggle(kind);
                              area.view().requestFocus();
                            })
                        .key(kind.key())));
    reset =
        new Command("Reset the run", model::reset)
            .key("Shortcut+R")
            .disabledWhen(model.player().underWay().not());
    faster = PlayControls.faster(model.runOptions().pace());
    slower = PlayControls.slower(model.runOptions().pace());
    parameters =
        new Command(
                "Parameters and seed…",
                () -> new ParameterSheet(model.runOptions()).show(view.lookup("#parameters")))
            .key("Shortcut+P");
    acceptOffer =
        new Command("Take the better tree", model::acceptOffer)
            .key("Shortcut+Enter")
            .disabledWhen(
                model
                    .recovery()
                    .search()
                    .map(search -> search.flatMap(Recovery.Search::offer).isEmpty()));
    undo =
        new Command("Undo", model::undo)
            .key("Shortcut+Z")
            .named(history.undoable().map(action -> naming("Undo", action)))
            .disabledWhen(history.undoable().isEmpty());
    redo =
        new Command("Redo", model::redo)
            .key("Shortcut+Shift+Z")
            .named(history.redoable().map(action -> naming("Redo", action)))
            .disabledWhen(history.redoable().isEmpty());
    revert =
        new Command("Back to the network as opened", model::revert)
            .disabledWhen(history.undoable().isEmpty());
    killBusiest = new Command("Kill the busiest relay", model::killBusiestRelay).key("Shortcut+B");
    editNode =
        new Command("Kill, revive, move or add a node…", dialogs::editNode).key("Shortcut+L");
    editProblem = Objects.requireNonNull(tools.get(ToolKind.PROBLEM));
    zoom = Zoom.of(area.view()::zoom, area::fit);
    draw = new DrawCommands(model, area.view());
    table = new Command("Table of nodes: who pays what?", slot::toggle).key("Shortcut+T");
    find = new Command("Find a node: where is this id?", slot::find).key("Shortcut+G");
  }

  /** The entries of the Tools menu. The problem has its own button. */
  MenuItem[] toolGroups() {
    return Stream.of(ToolKind.Group.values())
        .filter(group -> group != ToolKind.Group.PROBLEM)
        .map(
            group ->
                Choices.menu(
                    group.title(), entries(group).map(Command::menuItem).toArray(MenuItem[]::new)))
        .toArray(MenuItem[]::new);
  }

  /** The table and its search stay open beside any tool, so they are not tools themselves. */
  private Stream<Command> entries(ToolKind.Group group) {
    return Stream.concat(
        group == ToolKind.Group.INSPECT ? Stream.of(table, find) : Stream.empty(),
        tools.entrySet().stream()
            .filter(tool -> tool.getKey().group() == group)
            .map(Map.Entry::getValue));
  }

  private static String naming(String verb, String action) {
    return action.isEmpty() ? verb : verb + " “" + action + "”";
  }
}
