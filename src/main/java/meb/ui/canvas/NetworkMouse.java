package meb.ui.canvas;

import static meb.model.BroadcastTree.NONE;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import meb.draw.Viewport;
import org.jspecify.annotations.Nullable;

/** Tells clicks from drags, and pans from moves. */
final class NetworkMouse {
  private static final double DRAG_THRESHOLD = 5;

  /** A wheel's notch scrolls 40 pixels and a trackpad a few at a time, so zoom goes by distance. */
  private static final double ZOOM_PER_PIXEL = 0.005;

  private static final double MOST_PIXELS_PER_EVENT = 120;

  private final NetworkView view;
  private final Camera camera;
  private final NetworkView.Gestures gestures;
  private @Nullable Point2D pressedAt;
  private Point2D last = Point2D.ZERO;
  private int grabbed = NONE;
  private int nodeCount;
  private boolean editing;
  private boolean dragging;

  NetworkMouse(NetworkView view, Camera camera, NetworkView.Gestures gestures) {
    this.view = view;
    this.camera = camera;
    this.gestures = gestures;
  }

  void install() {
    view.setOnMouseMoved(this::moved);
    view.setOnMouseExited(
        event -> {
          view.pointAt(null);
          view.drawPointer().hide();
        });
    view.setOnMousePressed(this::pressed);
    view.setOnMouseDragged(this::dragged);
    view.setOnMouseReleased(this::released);
    view.setOnContextMenuRequested(this::menuRequested);
    view.setOnScroll(this::scrolled);
    view.setOnZoom(
        event -> camera.zoom(view.viewport(), event.getZoomFactor(), event.getX(), event.getY()));
  }

  /** A tool's own use of the mouse comes before Draw's. */
  private Optional<DrawGestures> drawing() {
    return gestures.drawGestures().filter(any -> gestures.dragHandler().isEmpty());
  }

  private void moved(MouseEvent event) {
    view.pointAt(pixel(event));
    drawing().ifPresent(any -> view.drawPointer().hover(pixel(event)));
  }

  private void pressed(MouseEvent event) {
    view.drawPointer().hide();
    view.requestFocus();
    last = pixel(event);
    pressedAt = last;
    dragging = false;
    nodeCount = view.tree().network().size();
    // Ctrl-click is a Mac's right click, and must not kill.
    editing =
        event.getButton() == MouseButton.PRIMARY && !event.isControlDown() && !event.isShiftDown();
    List<Integer> nodes = view.nodesAt(last);
    grabbed = editing && !nodes.isEmpty() ? nodes.get(nodes.size() - 1) : NONE;
    if (editing && drawing().isPresent()) {
      grabbed = nodes.stream().filter(view::isSelected).findFirst().orElse(grabbed);
    }
  }

  /** A key may delete nodes, or undo that, while the button is down. */
  private void giveUpIfRenumbered() {
    if (grabbed != NONE && nodeCount != view.tree().network().size()) {
      pressedAt = null;
      view.drawPointer().hide();
      view.weighLink(NONE);
    }
  }

  private void dragged(MouseEvent event) {
    giveUpIfRenumbered();
    Point2D now = pixel(event);
    if (pressedAt == null || (!dragging && now.distance(pressedAt) < DRAG_THRESHOLD)) {
      return;
    }
    dragging = true;
    if (editing && gestures.dragHandler().isPresent()) {
      view.pointAt(null);
      handOver(pressedAt, now, false);
    } else if (editing && drawing().isPresent()) {
      view.drawPointer().drag(drawing().orElseThrow(), grabbed, pressedAt, now);
    } else if (grabbed == NONE) {
      view.pointAt(null);
      camera.pan(view.viewport(), now.getX() - last.getX(), now.getY() - last.getY());
    } else {
      view.showDrag(new NetworkView.Drag(grabbed, now));
    }
    last = now;
  }

  private void released(MouseEvent event) {
    giveUpIfRenumbered();
    Point2D start = pressedAt;
    Point2D end = pixel(event);
    pressedAt = null;
    view.pointAt(end);
    view.showDrag(null);
    if (start != null && editing && dragging && gestures.dragHandler().isPresent()) {
      handOver(start, end, true);
      return;
    }
    if (start != null && editing && drawing().isPresent()) {
      releasedInDraw(drawing().orElseThrow(), start, end);
      return;
    }
    if (start != null
        && !dragging
        && event.isShiftDown()
        && event.getButton() == MouseButton.PRIMARY) {
      gestures.shiftClicked(view.nodesAt(start));
    }
    Viewport viewport = view.viewport();
    if (start == null || !editing || !viewport.shows(end.getX(), end.getY(), 0)) {
      return;
    }
    if (!dragging) {
      gestures.clicked(view.nodesAt(start), place(start));
    } else if (grabbed != NONE) {
      gestures.dragged(grabbed, place(end));
    }
  }

  private void releasedInDraw(DrawGestures drawing, Point2D start, Point2D end) {
    DrawPointer pointer = view.drawPointer();
    if (dragging) {
      pointer.release(drawing, grabbed, start, end);
    } else if (view.viewport().shows(start.getX(), start.getY(), 0)) {
      gestures.clicked(pointer.nodesAt(start), pointer.place(start));
    }
  }

  private void handOver(Point2D from, Point2D to, boolean done) {
    gestures
        .dragHandler()
        .ifPresent(handler -> handler.dragged(view.nodesAt(from), place(from), place(to), done));
  }

  private void menuRequested(ContextMenuEvent event) {
    Point2D pixel =
        event.isKeyboardTrigger() && view.focus() != NONE
            ? view.pixelOf(view.focus())
            : new Point2D(event.getX(), event.getY());
    view.pointAt(null);
    gestures.menuRequested(
        view.nodesAt(pixel),
        drawing().isPresent() ? view.drawPointer().place(pixel) : place(pixel),
        new Point2D(event.getScreenX(), event.getScreenY()));
  }

  private void scrolled(ScrollEvent event) {
    view.drawPointer().hide();
    double pixels =
        Math.max(-MOST_PIXELS_PER_EVENT, Math.min(MOST_PIXELS_PER_EVENT, event.getDeltaY()));
    camera.zoom(view.viewport(), Math.exp(pixels * ZOOM_PER_PIXEL), event.getX(), event.getY());
  }

  private static Point2D pixel(MouseEvent event) {
    return new Point2D(event.getX(), event.getY());
  }

  /** Rounded to what a pixel can tell, so that a saved file shows 412.5 and not 412.48713…. */
  private Point2D place(Point2D pixel) {
    Viewport viewport = view.viewport();
    double perUnit = Math.pow(10, Math.ceil(Math.log10(viewport.scale())));
    return new Point2D(
        Math.rint(viewport.worldX(pixel.getX()) * perUnit) / perUnit,
        Math.rint(viewport.worldY(pixel.getY()) * perUnit) / perUnit);
  }
}
