package meb.ui.explore.view;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import meb.model.Bounds;
import meb.model.Change;
import meb.model.Network;
import meb.ui.canvas.DrawGestures;
import meb.ui.canvas.NetworkView;
import meb.ui.controls.Command;
import meb.ui.explore.DrawMode;
import meb.ui.explore.ExploreModel;
import meb.ui.state.DragHandler;
import meb.ui.tools.Tool;
import meb.ui.tools.ToolKind;
import meb.ui.tools.Toolbox;
import meb.variant.ProblemText;

/** What the mouse and the keys mean on Explore's canvas: to a lesson, a tool, Draw or Break. */
final class CanvasGestures implements NetworkView.Gestures, DrawGestures {
  private static final int MOST_NODES_IN_MENU = 6;
  private static final double GRIP_PIXELS = 8;

  private final ExploreModel model;
  private final DrawMode draw;
  private final Toolbox toolbox;
  private final NetworkView view;
  private final ContextMenu menu = new ContextMenu();
  private Predicate<List<Integer>> listener = nodes -> false;

  CanvasGestures(ExploreModel model, Toolbox toolbox, NetworkView view) {
    this.model = model;
    this.toolbox = toolbox;
    this.view = view;
    draw = model.drawMode();
  }

  void hearClicks(Predicate<List<Integer>> first) {
    listener = first;
  }

  @Override
  public void clicked(List<Integer> nodes, Point2D place) {
    if (listener.test(nodes)
        || toolbox.tool().map(tool -> tool.clicked(nodes, place)).orElse(false)
        || !showsDocument()) {
      return;
    }
    if (draw.walls().isActive()) {
      draw.walls().click(place, grip());
    } else if (draw.on().get() && nodes.isEmpty()) {
      draw.add(place.getX(), place.getY());
    } else if (draw.on().get()) {
      draw.select(nodes);
    } else if (nodes.isEmpty()) {
      model.clickEmpty(place.getX(), place.getY());
    } else {
      model.toggle(nodes);
    }
  }

  @Override
  public void shiftClicked(List<Integer> nodes) {
    if (showsDocument()) {
      model.selection().toggle(nodes);
    }
  }

  @Override
  public void escaped() {
    model.selection().clear();
    draw.walls().deselect();
  }

  @Override
  public void dragged(int node, Point2D place) {
    if (!listener.test(List.of()) && showsDocument()) {
      model.edit(new Change.Move(node, place.getX(), place.getY()));
    }
  }

  /** A tool may show another network, whose nodes cannot be edited. */
  private boolean showsDocument() {
    return toolbox.display().tree().network().equals(model.document().network());
  }

  @Override
  public Optional<DragHandler> dragHandler() {
    return toolbox
        .tool()
        .flatMap(Tool::dragHandler)
        .or(
            () ->
                draw.walls().isActive() && showsDocument()
                    ? Optional.of(
                        (nodes, from, to, done) -> draw.walls().drag(from, to, grip(), done))
                    : Optional.empty());
  }

  private double grip() {
    return GRIP_PIXELS / view.viewport().scale();
  }

  @Override
  public Optional<DrawGestures> drawGestures() {
    return draw.on().get() && showsDocument() ? Optional.of(this) : Optional.empty();
  }

  @Override
  public Set<Integer> movingWith(int node) {
    return draw.movingWith(node);
  }

  @Override
  public void moved(int node, Point2D place) {
    draw.drag(node, place.getX(), place.getY());
  }

  @Override
  public void linked(int parent, int child) {
    draw.link(parent, child);
  }

  @Override
  public void enclosed(Bounds area) {
    draw.selectWithin(area);
  }

  @Override
  public void nudged(double right, double up) {
    draw.nudge(right, up);
  }

  @Override
  public void menuRequested(List<Integer> nodes, Point2D place, Point2D onScreen) {
    if (!showsDocument()) {
      return;
    }
    menu.getItems().clear();
    nodes.stream().limit(MOST_NODES_IN_MENU).forEach(node -> offerFor(node, nodes.size() == 1));
    offer(
        "Add a node here",
        draw.on().get() || draw.isBlank()
            ? () -> draw.add(place.getX(), place.getY())
            : () -> model.edit(new Change.Add(place.getX(), place.getY())));
    menu.show(view.getScene().getWindow(), onScreen.getX(), onScreen.getY());
  }

  private void offerFor(int node, boolean alone) {
    Network network = model.document().network();
    String id = ProblemText.id(network, node);
    if (!network.node(node).alive()) {
      offer("Revive " + id, () -> model.edit(new Change.Revive(node)));
    } else if (node != network.source()) {
      offer("Kill " + id, () -> model.edit(new Change.Kill(node)));
      offer(
          "Make " + (alone ? "it" : id) + " the source",
          () -> model.edit(new Change.SetSource(node)));
    }
    offer("Select " + id, () -> model.selection().set(List.of(node)));
    if (model.document().tree().transmits(node)) {
      offer(
          alone ? "Why this disc?" : "Why the disc of " + id + "?",
          () -> {
            model.selection().set(List.of(node));
            toolbox.open(ToolKind.DISC);
          });
    }
  }

  private void offer(String text, Runnable effect) {
    menu.getItems().add(new Command(text, effect).menuItem());
  }
}
