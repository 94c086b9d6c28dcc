package meb.ui.explore.view;

import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.History;
import meb.ui.explore.Recovery;
import meb.ui.parts.Command;

/** Everything that can be done in the Explore view, for its buttons, the menus and the keys. */
public final class ExploreCommands {
  private static final double ZOOM_STEP = 1.4;

  public final Command pickNetwork;
  public final Command findBest;
  public final Command play;
  public final Command step;
  public final Command reset;
  public final Command faster;
  public final Command slower;
  public final Command parameters;
  public final Command acceptOffer;
  public final Command undo;
  public final Command redo;
  public final Command revert;
  public final Command killBusiest;
  public final Command editNode;
  public final Command editProblem;
  public final Command zoomIn;
  public final Command zoomOut;
  public final Command fit;

  ExploreCommands(
      ExploreModel model,
      NetworkArea area,
      EditDialogs dialogs,
      NetworkSources sources,
      Node view) {
    History history = model.history();
    pickNetwork =
        new Command(
                "Choose a bundled network…",
                () -> new NetworkPicker(sources).show(view.lookup("#network")))
            .key("Shortcut+K");
    play =
        new Command("Play", model::togglePlay)
            .key("Space")
            .named(Bindings.when(model.player().playing()).then("Pause").otherwise("Play"));
    findBest = new Command("Find the best tree", model::findBest).key("Shortcut+F");
    step = new Command("One iteration", model::step).key("Right");
    reset =
        new Command("Reset the run", model::reset)
            .key("Shortcut+R")
            .disabledWhen(model.player().underWay().not());
    faster = new Command("Faster", () -> model.controls().pace().shift(1)).key("Shortcut+Up");
    slower = new Command("Slower", () -> model.controls().pace().shift(-1)).key("Shortcut+Down");
    parameters =
        new Command(
                "Parameters and seed…",
                () -> new ParameterSheet(model.controls()).show(view.lookup("#parameters")))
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
    editProblem = new Command("Alpha and source…", dialogs::editProblem);
    zoomIn = new Command("Zoom in", () -> area.zoom(ZOOM_STEP)).key("Plus");
    zoomOut = new Command("Zoom out", () -> area.zoom(1 / ZOOM_STEP)).key("Minus");
    fit = new Command("Fit to the window", area::fit).key("F");
  }

  private static String naming(String verb, String action) {
    return action.isEmpty() ? verb : verb + " “" + action + "”";
  }
}
