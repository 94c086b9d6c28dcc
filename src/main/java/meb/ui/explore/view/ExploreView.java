package meb.ui.explore.view;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.layout.BorderPane;
import meb.ui.explore.ExploreModel;
import meb.ui.parts.Appearance;
import meb.ui.parts.Command;
import meb.ui.parts.Dialogs;
import meb.ui.parts.StatusLine;
import meb.ui.parts.View;

/** The Explore view: a toolbar, the network, a side panel and a status line. */
public final class ExploreView implements View {
  private final ExploreModel model;
  private final ExploreCommands commands;
  private final NetworkArea area;
  private final SidePanel side;
  private final BorderPane root = new BorderPane();

  public ExploreView(
      ExploreModel model, Appearance appearance, Dialogs dialogs, Command pickNetwork) {
    this.model = model;
    area = new NetworkArea(model, appearance);
    commands = new ExploreCommands(model, area, new EditDialogs(model, dialogs), root);
    area.addTools(commands.zoom);
    side = new SidePanel(model, appearance, commands);
    root.setTop(new Toolbar(model, commands, pickNetwork).root());
    root.setCenter(area.root());
    root.setRight(side.root());
    root.setBottom(StatusLine.of(model.status(), commands.undo));
  }

  @Override
  public String title() {
    return "Explore";
  }

  @Override
  public Node root() {
    return root;
  }

  @Override
  public List<Menu> menus() {
    ExploreMenus menus = new ExploreMenus(commands, model);
    return List.of(menus.edit(), menus.run());
  }

  @Override
  public List<Command> zoomCommands() {
    return commands.zoom.all();
  }

  @Override
  public List<Command> plainKeys() {
    return List.of(commands.play, commands.step);
  }

  @Override
  public void pulse(long now) {
    model.pulse();
    area.refresh();
    side.refresh(now);
  }

  @Override
  public void leave() {
    model.player().pause();
  }

  @Override
  public void close() {
    model.stopEverything();
  }
}
