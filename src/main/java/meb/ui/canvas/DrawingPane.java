package meb.ui.canvas;

import java.util.List;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.geometry.Insets;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import meb.draw.Drawing;
import meb.draw.Surface;
import meb.draw.ZoomedSurface;
import meb.ui.export.Exhibit;
import meb.ui.export.Exhibits;

/**
 * A canvas that is always the size of its place, and redraws at most once a pulse. One that has an
 * accessible name, and is more than a strip, is a chart that can be exported.
 */
public final class DrawingPane extends Region {
  private static final double PRESENTATION_WEIGHT = 1.4;

  private static final double LEAST_CHART_HEIGHT = 40;

  private final Canvas canvas = new Canvas();
  private final CrowdSurface surface = new CrowdSurface(canvas.getGraphicsContext2D());
  private final Appearance appearance;
  private Drawing drawing = (surface, theme, width, height) -> {};
  private boolean stale;

  @SuppressWarnings("UnnecessaryLambda") // The field is what keeps the listener alive.
  private final ChangeListener<Object> onNewLook = (look, before, now) -> redraw();

  public DrawingPane(Appearance appearance) {
    this.appearance = appearance;
    canvas.setManaged(false);
    getChildren().add(canvas);
    Exhibits.offer(this, this::exhibits);
    // Weakly, so that the pane of a closed report or dialog can be collected.
    appearance.theme().addListener(new WeakChangeListener<>(onNewLook));
    appearance.zoom().addListener(new WeakChangeListener<>(onNewLook));
  }

  private List<Exhibit> exhibits() {
    return getAccessibleText() == null || getHeight() < LEAST_CHART_HEIGHT
        ? List.of()
        : List.of(new Exhibit.Chart(getAccessibleText(), drawing));
  }

  /** Hears a press or a drag, in the drawing's own pixels. */
  public interface Pointer {
    void at(double x, double y, double width, double height);
  }

  public void onPointer(Pointer pointer) {
    setCursor(Cursor.HAND);
    setOnMousePressed(
        event -> {
          double zoom = appearance.zoom().get();
          pointer.at(
              Math.max(0, Math.min(getWidth() - 1, event.getX())) / zoom,
              Math.max(0, event.getY()) / zoom,
              getWidth() / zoom,
              getHeight() / zoom);
        });
    setOnMouseDragged(getOnMousePressed());
  }

  public void show(Drawing newDrawing) {
    if (!newDrawing.equals(drawing)) {
      drawing = newDrawing;
      redraw();
    }
  }

  public Drawing drawing() {
    return drawing;
  }

  void redraw() {
    stale = true;
    requestLayout();
  }

  @Override
  protected void layoutChildren() {
    Insets insets = getInsets();
    double width = Math.max(0, getWidth() - insets.getLeft() - insets.getRight());
    double height = Math.max(0, getHeight() - insets.getTop() - insets.getBottom());
    if (!stale && width == canvas.getWidth() && height == canvas.getHeight()) {
      return;
    }
    stale = false;
    canvas.relocate(insets.getLeft(), insets.getTop());
    canvas.setWidth(width);
    canvas.setHeight(height);
    // Clearing all of it also drops any commands that have not been rendered yet.
    canvas.getGraphicsContext2D().clearRect(0, 0, width, height);
    if (width > 0 && height > 0) {
      double zoom = appearance.zoom().get();
      Surface zoomed =
          zoom == 1 ? surface : new ZoomedSurface(surface, zoom, 0, PRESENTATION_WEIGHT);
      Window window = getScene() == null ? null : getScene().getWindow();
      surface.frame(
          window == null ? 1 : window.getRenderScaleX(),
          () -> drawing.draw(zoomed, appearance.theme().get(), width / zoom, height / zoom));
    }
  }
}
