package meb.ui.explore.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import meb.ui.canvas.Appearance;
import meb.ui.controls.Choices;
import meb.ui.controls.Command;
import meb.ui.controls.Labels;
import meb.ui.controls.OwnAlgorithms;
import meb.ui.controls.StatusLine;
import meb.ui.controls.View;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.NodeListing;
import meb.ui.state.ShownTree;
import meb.ui.state.Status;
import meb.ui.tools.Toolbox;
import meb.ui.tools.view.ToolContext;

/** The Explore view: a toolbar, the network, a side panel and a status line. */
public final class ExploreView implements View {
  private final ExploreModel model;

  private final Toolbox toolbox;
  private final OwnAlgorithms own;
  private final ExploreCommands commands;
  private final NetworkArea area;
  private final SidePanel side;
  private final NodeListing listing;
  private final BooleanProperty playable = new SimpleBooleanProperty(true);
  private final BorderPane root = new BorderPane();

  /** Without a way to pick a network it is a lesson's, whose toolbar only plays. */
  public ExploreView(ToolContext context, Optional<NetworkCommands> networks) {
    Optional<Command> pickNetwork = networks.map(NetworkCommands::pick);
    model = context.model();
    Appearance appearance = context.appearance();
    toolbox = context.toolbox();
    own = context.ownAlgorithms();
    area = new NetworkArea(model, toolbox, appearance);
    listing = new NodeListing(model);
    TableSlot table = new TableSlot(model, listing, area);
    networks.ifPresent(ways -> area.addSwitch(ways.newSheet()));
    commands =
        new ExploreCommands(
            model, toolbox, area, table, new EditDialogs(model, context.dialogs()), root);
    area.addTools(commands.zoom);
    side = new SidePanel(context, commands, table, pickNetwork.isPresent());
    Toolbar toolbar = new Toolbar(model, toolbox, commands, own);
    Node top = pickNetwork.map(toolbar::whole).orElseGet(toolbar::playingOnly);
    Labels.showWhen(top, playable);
    root.setTop(new VBox(top, NoticeBar.of(model.notice())));
    Labels.showWhen(root.getTop(), appearance.presenting().not());
    root.setCenter(area.root());
    root.setRight(side.root());
    appearance
        .presenting()
        .subscribe(
            on ->
                side.frame(
                    on ? List.of(shownWhilePlayable(toolbar.presenting())) : List.of(),
                    on ? List.of(StatusLine.wrapping(model.status())) : List.of()));
    Labels.showWhen(side.root(), playable.or(toolbox.kind().isNotEqualTo(Optional.empty())));
    root.setBottom(StatusLine.of(model.status(), commands.undo));
    Labels.showWhen(root.getBottom(), appearance.presenting().not());
  }

  private Node shownWhilePlayable(Node controls) {
    Labels.showWhen(controls, playable);
    return controls;
  }

  public Toolbox toolbox() {
    return toolbox;
  }

  /**
   * While off there is no toolbar, no key starts a run, and the side panel comes only for a tool.
   */
  public BooleanProperty playable() {
    return playable;
  }

  /** Hands the side panel to a host that has a better place for it, or takes it back. */
  public void placeSidePanel(Optional<Pane> host) {
    if (side.root().getParent() instanceof Pane holder) {
      holder.getChildren().remove(side.root());
    }
    host.ifPresentOrElse(
        pane -> pane.getChildren().add(side.root()), () -> root.setRight(side.root()));
  }

  /** The listener hears clicks first, and keeps those for which it returns true. */
  public void hearClicks(Predicate<List<Integer>> listener) {
    area.hearClicks(listener);
  }

  public void focusCanvas() {
    area.view().requestFocus();
  }

  @Override
  public Node root() {
    return root;
  }

  @Override
  public List<Menu> menus() {
    ExploreMenus menus = new ExploreMenus(commands, model, own);
    return List.of(menus.edit(), menus.run(), Choices.menu("_Tools", commands.toolGroups()));
  }

  @Override
  public List<Command> zoomCommands() {
    return commands.zoom.all();
  }

  @Override
  public List<Command> plainKeys() {
    List<Command> keys = new ArrayList<>(List.of(commands.nextNode, commands.previousNode));
    if (side.root().isVisible()) {
      keys.addAll(List.of(commands.step, commands.stepBack));
    }
    if (playable.get()) {
      keys.add(commands.play);
      keys.addAll(commands.draw.plainKeys());
      keys.addAll(commands.tools.values());
    }
    return keys;
  }

  @Override
  public Optional<Status> status() {
    return Optional.of(model.status());
  }

  @Override
  public void pulse(long now) {
    model.pulse();
    toolbox.pulse(now / 1e9);
    ShownTree display = toolbox.display();
    area.show(display, now / 1e9);
    listing.follow(display.tree());
    side.refresh(display, now);
  }

  @Override
  public void leave() {
    model.player().pause();
  }

  @Override
  public void close() {
    toolbox.close();
    model.stopEverything();
  }
}
