package meb.ui.explore.view;

import javafx.animation.AnimationTimer;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import meb.ui.explore.ExploreModel;
import meb.ui.parts.Appearance;
import meb.ui.parts.Dialogs;

/** The Explore view: a toolbar, the network, a side panel and a status line. */
public final class ExploreView implements AutoCloseable {
  private final ExploreModel model;
  private final ExploreCommands commands;
  private final BorderPane root = new BorderPane();
  private final AnimationTimer pulses;

  public ExploreView(
      ExploreModel model, Appearance appearance, Dialogs dialogs, NetworkSources sources) {
    this.model = model;
    NetworkArea area = new NetworkArea(model, appearance);
    commands = new ExploreCommands(model, area, new EditDialogs(model, dialogs), sources, root);
    area.addTools(commands);
    SidePanel side = new SidePanel(model, appearance, commands);
    root.setTop(new Toolbar(model, commands).root());
    root.setCenter(area.root());
    root.setRight(side.root());
    root.setBottom(StatusLine.of(model.status(), commands.undo));
    pulses =
        new AnimationTimer() {
          @Override
          public void handle(long now) {
            model.pulse();
            area.refresh();
            side.refresh(now);
          }
        };
    pulses.start();
  }

  public Node root() {
    return root;
  }

  public ExploreCommands commands() {
    return commands;
  }

  @Override
  public void close() {
    pulses.stop();
    model.stopEverything();
  }
}
