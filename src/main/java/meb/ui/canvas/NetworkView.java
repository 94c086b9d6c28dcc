package meb.ui.canvas;

import static meb.model.BroadcastTree.NONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.layout.Region;
import javafx.util.Subscription;
import meb.draw.ColourRole;
import meb.draw.Emphasis;
import meb.draw.Picture;
import meb.draw.Surface;
import meb.draw.Theme;
import meb.draw.Viewport;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.ui.state.DragHandler;
import org.jspecify.annotations.Nullable;

/** A network on a canvas, with zoom, pan and hover. What a click does is up to its owner. */
public final class NetworkView extends Region {
  private final Appearance appearance;
  private final Camera camera;
  private final DrawingPane canvas;
  private final NodeCard card = new NodeCard();
  private final Subscription subscriptions;
  private BroadcastTree tree;
  private Emphasis emphasis = Emphasis.NONE;
  private boolean hoverable = true;
  private boolean withFooter = true;
  private @Nullable Point2D pointer;
  private int hovered = NONE;
  private int keyed = NONE;
  private int lastKeyed = NONE;
  private @Nullable Drag drag;

  /** A node on its way to the pixel {@code to}. */
  record Drag(int node, Point2D to) {}

  /** What the owner does with the mouse. Places are in the network's coordinates. */
  public interface Gestures {
    /** The nodes under the pointer: several if they share a spot, none on empty space. */
    void clicked(List<Integer> nodes, Point2D place);

    void dragged(int node, Point2D place);

    default void menuRequested(List<Integer> nodes, Point2D place, Point2D onScreen) {}

    /** What a drag does in place of moving and panning. */
    default Optional<DragHandler> dragHandler() {
      return Optional.empty();
    }
  }

  public NetworkView(BroadcastTree tree, Appearance appearance, Camera camera) {
    this.tree = tree;
    this.appearance = appearance;
    this.camera = camera;
    canvas = new DrawingPane(appearance);
    // Unmanaged, a redraw does not make the whole window lay itself out again.
    canvas.setManaged(false);
    canvas.show((surface, theme, width, height) -> paint(surface, theme));
    getChildren().addAll(canvas, card.root());
    setFocusTraversable(true);
    setAccessibleText("The network");
    subscriptions =
        Subscription.combine(
            appearance.layers().subscribe((before, now) -> canvas.redraw()),
            camera.moves().subscribe((before, now) -> refresh()),
            camera.focus().subscribe((before, now) -> canvas.redraw()));
  }

  /** The keyboard starts at the source again. */
  public void forgetPointer() {
    lastKeyed = NONE;
    pointAt(null);
  }

  /** Lets go of the camera and the appearance, which outlive it. */
  public void dispose() {
    subscriptions.unsubscribe();
  }

  /** The node that is pointed at, here or in a view with the same camera; else {@code NONE}. */
  public int focus() {
    int node = camera.focus().get();
    return hoverable && node < tree.network().size() ? node : NONE;
  }

  /** For a small pane, where the network needs all the room. */
  public void hideFooter() {
    withFooter = false;
  }

  public void handleMouse(Gestures gestures) {
    new NetworkMouse(this, camera, gestures).install();
    new NetworkKeys(this, camera, gestures).install();
  }

  /** Shows a tree. Without {@code withHover}, nothing distracts from an animation. */
  public void show(BroadcastTree newTree, Emphasis newEmphasis, boolean withHover) {
    if (!newTree.equals(tree) || !newEmphasis.equals(emphasis) || withHover != hoverable) {
      tree = newTree;
      emphasis = newEmphasis;
      hoverable = withHover;
      refresh();
    }
  }

  /** The one on show. */
  public BroadcastTree tree() {
    return tree;
  }

  public Viewport viewport() {
    return camera.viewport(
        getWidth(),
        Math.max(1, getHeight() - (withFooter ? Picture.FOOTER * appearance.zoom().get() : 0)));
  }

  /** Zooms about the middle of the view. */
  public void zoom(double factor) {
    Viewport viewport = viewport();
    camera.zoom(viewport, factor, viewport.width() / 2, viewport.height() / 2);
  }

  /** The nodes on the spot nearest to a pixel, if that is near enough to be meant. */
  List<Integer> nodesAt(Point2D pixel) {
    Network network = tree.network();
    Viewport viewport = viewport();
    double spacing =
        network.bounds().diagonal() * viewport.scale() / Math.sqrt(2.0 * network.size());
    double reach = spacing == 0 ? 11 : Math.max(2.5, Math.min(11, spacing / 3));
    int nearest = NONE;
    for (int node = 0; node < network.size(); node++) {
      double distance = pixel.distance(pixelOf(node, viewport));
      if (distance < reach) {
        nearest = node;
        reach = distance;
      }
    }
    int found = nearest;
    return found == NONE || pixel.getY() > viewport.height()
        ? List.of()
        : IntStream.range(0, network.size())
            .filter(node -> network.distance(node, found) == 0)
            .boxed()
            .toList();
  }

  /** Where a node is drawn. */
  public Point2D pixelOf(int node) {
    return pixelOf(node, viewport());
  }

  private Point2D pixelOf(int node, Viewport viewport) {
    return new Point2D(
        viewport.screenX(tree.network().node(node).x()),
        viewport.screenY(tree.network().node(node).y()));
  }

  /** Points at the next node in order, or the one before, as the mouse would. */
  public void pointAtNext(int direction) {
    int from = lastKeyed == NONE ? tree.network().source() - direction : lastKeyed;
    pointer = null;
    keyed = Math.floorMod(from + direction, tree.network().size());
    lastKeyed = keyed;
    Point2D pixel = pixelOf(keyed);
    Viewport viewport = viewport();
    if (!viewport.shows(pixel.getX(), pixel.getY(), 0)) {
      camera.pan(
          viewport, viewport.width() / 2 - pixel.getX(), viewport.height() / 2 - pixel.getY());
    }
    setAccessibleText("The network, at node " + tree.network().node(keyed).id());
    requestFocus();
    refresh();
  }

  Point2D placeOf(int node) {
    return new Point2D(tree.network().node(node).x(), tree.network().node(node).y());
  }

  void pointAt(@Nullable Point2D pixel) {
    pointer = pixel;
    keyed = NONE;
    if (nodeUnderPointer() != hovered) {
      refresh();
    }
  }

  void showDrag(@Nullable Drag newDrag) {
    drag = newDrag;
    refresh();
  }

  private int nodeUnderPointer() {
    if (keyed != NONE && keyed < tree.network().size() && hoverable) {
      return keyed;
    }
    if (pointer == null || !hoverable || drag != null) {
      return NONE;
    }
    return nodesAt(pointer).stream()
        .reduce((a, b) -> tree.power(b) > tree.power(a) ? b : a)
        .orElse(NONE);
  }

  private void refresh() {
    int before = hovered;
    hovered = nodeUnderPointer();
    if (hovered != before) {
      camera.focus().set(hovered);
    }
    setCursor(drag != null ? Cursor.CLOSED_HAND : hovered != NONE ? Cursor.HAND : Cursor.DEFAULT);
    card.root().setVisible(hovered != NONE);
    if (hovered != NONE) {
      card.show(tree, hovered, pixelOf(hovered), viewport());
    }
    canvas.redraw();
  }

  private void paint(Surface surface, Theme theme) {
    Picture picture = new Picture(tree, appearance.layers().get(), emphasis, focus());
    double zoom = appearance.zoom().get();
    if (withFooter) {
      picture.draw(surface, theme, viewport().beforeZoom(zoom));
    } else {
      picture.drawBare(surface, theme, viewport().beforeZoom(zoom));
    }
    if (drag != null && drag.node < tree.network().size()) {
      Point2D from = pixelOf(drag.node).multiply(1 / zoom);
      Point2D to = drag.to.multiply(1 / zoom);
      surface.line(
          from.getX(), from.getY(), to.getX(), to.getY(), 1.5, theme.colour(ColourRole.CUT_OFF));
      surface.fillCircle(to.getX(), to.getY(), 7, theme.colour(ColourRole.CUT_OFF));
    }
  }

  @Override
  protected void layoutChildren() {
    canvas.resizeRelocate(0, 0, getWidth(), getHeight());
  }
}
