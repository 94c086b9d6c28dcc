package meb.ui.canvas;

import static meb.model.BroadcastTree.NONE;

import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.layout.Region;
import javafx.util.Subscription;
import meb.draw.ColourRole;
import meb.draw.CoordinateGrid;
import meb.draw.Emphasis;
import meb.draw.Layer;
import meb.draw.Mark;
import meb.draw.Picture;
import meb.draw.Surface;
import meb.draw.Theme;
import meb.draw.Viewport;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.model.Network;
import meb.radio.Transceiver;
import meb.radio.Walls;
import meb.ui.state.DragHandler;
import org.jspecify.annotations.Nullable;

/** A network on a canvas, with zoom, pan and hover. What a click does is up to its owner. */
public final class NetworkView extends Region {
  private static final double LINK_GRIP = 4;

  /** The view goes to a node so closely that about this many are in it, each with its id. */
  private static final int NODES_IN_A_CLOSE_LOOK = 120;

  private final Appearance appearance;
  private final Camera camera;
  private final DrawingPane canvas;
  private final NodeCard card = new NodeCard();
  private final DrawPointer drawPointer = new DrawPointer(this);
  private final Subscription subscriptions;
  private BroadcastTree tree;
  private Emphasis emphasis = Emphasis.NONE;
  private Set<Integer> selected = Set.of();
  private Sheet sheet = Sheet.PLAIN;
  private int linkOrigin = NONE;
  private boolean hoverable = true;
  private boolean withFooter = true;
  private @Nullable Point2D pointer;
  private Optional<Link> pointedLink = Optional.empty();
  private int hovered = NONE;
  private int keyed = NONE;
  private int lastKeyed = NONE;
  private @Nullable Drag drag;

  /** What lies under the network. */
  public enum Sheet {
    PLAIN,
    GRID,
    /** The grid alone. */
    BLANK
  }

  /** A node on its way to the pixel {@code to}. */
  record Drag(int node, Point2D to) {}

  /** What the owner does with the mouse. Places are in the network's coordinates. */
  public interface Gestures {
    /** The nodes under the pointer: several if they share a spot, none on empty space. */
    void clicked(List<Integer> nodes, Point2D place);

    void dragged(int node, Point2D place);

    default void menuRequested(List<Integer> nodes, Point2D place, Point2D onScreen) {}

    default void shiftClicked(List<Integer> nodes) {}

    default void escaped() {}

    /** Present while the canvas is in Draw. */
    default Optional<DrawGestures> drawGestures() {
      return Optional.empty();
    }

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
    getChildren().addAll(canvas, drawPointer.root(), card.root());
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

  /** Rings these nodes. With one, pointing at another shows what a link to that costs. */
  public void select(Set<Integer> nodes) {
    if (!nodes.equals(selected)) {
      selected = nodes;
      refresh();
    }
  }

  public void lay(Sheet newSheet) {
    if (newSheet != sheet) {
      sheet = newSheet;
      drawPointer.hide();
      refresh();
    }
  }

  /** Those of the appearance, and the sheet's grid. */
  public Set<Layer> layers() {
    Set<Layer> layers = new HashSet<>(appearance.layers().get());
    if (sheet != Sheet.PLAIN) {
      layers.add(Layer.GRID);
    }
    return layers;
  }

  public CoordinateGrid grid() {
    return CoordinateGrid.of(tree.network(), viewport());
  }

  DrawPointer drawPointer() {
    return drawPointer;
  }

  boolean isSelected(int node) {
    return selected.contains(node);
  }

  boolean isAmongSeveralSelected(int node) {
    return selected.size() > 1 && isSelected(node);
  }

  /** While a link is dragged from a node, that takes the place of the selected one. */
  void weighLink(int origin) {
    linkOrigin = origin;
  }

  private Optional<Link> weighedLink() {
    int from = linkOrigin == NONE && selected.size() == 1 ? selected.iterator().next() : linkOrigin;
    return from == NONE || from >= tree.network().size() || hovered == NONE || hovered == from
        ? Optional.empty()
        : Optional.of(new Link(from, hovered));
  }

  /** Puts a node in the middle, near enough for its id to be read. */
  public void goTo(int node) {
    Viewport viewport = viewport();
    Point2D pixel = pixelOf(node);
    camera.pan(viewport, viewport.width() / 2 - pixel.getX(), viewport.height() / 2 - pixel.getY());
    double radius =
        IntStream.range(0, tree.network().size())
            .mapToDouble(other -> placeOf(other).distance(placeOf(node)))
            .sorted()
            .skip(NODES_IN_A_CLOSE_LOOK)
            .findFirst()
            .orElse(0);
    if (radius > 0) {
      zoom(
          Math.max(
              1, Math.hypot(viewport.width(), viewport.height()) / 2 / radius / viewport.scale()));
    }
  }

  /** Pans to a node if it is out of view. */
  public void reveal(int node) {
    Point2D pixel = pixelOf(node);
    Viewport viewport = viewport();
    if (!viewport.shows(pixel.getX(), pixel.getY(), 0)) {
      camera.pan(
          viewport, viewport.width() / 2 - pixel.getX(), viewport.height() / 2 - pixel.getY());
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
    return found == NONE || sheet == Sheet.BLANK || pixel.getY() > viewport.height()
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
    reveal(keyed);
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
    if (nodeUnderPointer() != hovered || !linkUnderPointer().equals(pointedLink)) {
      refresh();
    }
  }

  void showDrag(@Nullable Drag newDrag) {
    drag = newDrag;
    refresh();
  }

  private int nodeUnderPointer() {
    if (keyed != NONE && keyed < tree.network().size() && hoverable && sheet != Sheet.BLANK) {
      return keyed;
    }
    if (pointer == null || !hoverable || drag != null) {
      return NONE;
    }
    return nodesAt(pointer).stream()
        .reduce((a, b) -> tree.power(b) > tree.power(a) ? b : a)
        .orElse(NONE);
  }

  /** Only with walls or a radio has a link more to tell than the picture shows. */
  private Optional<Link> linkUnderPointer() {
    Point2D pixel = pointer;
    Network network = tree.network();
    if (pixel == null
        || !hoverable
        || drag != null
        || (Walls.of(network).isEmpty() && Transceiver.of(network).isEmpty())
        || nodeUnderPointer() != NONE) {
      return Optional.empty();
    }
    ToDoubleFunction<Link> miss =
        link -> {
          Point2D from = pixelOf(link.parent());
          Point2D to = pixelOf(link.child());
          return Line2D.ptSegDist(
              from.getX(), from.getY(), to.getX(), to.getY(), pixel.getX(), pixel.getY());
        };
    return tree.links().stream()
        .filter(link -> miss.applyAsDouble(link) <= LINK_GRIP)
        .min(Comparator.comparingDouble(miss));
  }

  private void refresh() {
    int before = hovered;
    hovered = nodeUnderPointer();
    if (hovered != before) {
      camera.focus().set(hovered);
    }
    setCursor(drag != null ? Cursor.CLOSED_HAND : hovered != NONE ? Cursor.HAND : Cursor.DEFAULT);
    pointedLink = linkUnderPointer();
    card.root().setVisible(hovered != NONE || pointedLink.isPresent());
    if (hovered != NONE) {
      card.show(tree, hovered, weighedLink(), pixelOf(hovered), viewport());
    } else if (pointer != null && pointedLink.isPresent()) {
      card.show(tree, pointedLink.get().child(), pointedLink, pointer, viewport());
    }
    canvas.redraw();
  }

  private Emphasis withSelection() {
    if (selected.isEmpty() && weighedLink().isEmpty()) {
      return emphasis;
    }
    Stream<Mark> rings =
        selected.stream()
            .filter(node -> node < tree.network().size())
            .map(node -> new Mark.Ring(node, ColourRole.TEXT, ""));
    Stream<Mark> link =
        weighedLink().stream().map(each -> new Mark.Offer(each, ColourRole.TEXT, ""));
    return emphasis
        .with(Stream.concat(rings, link).toList())
        .withKeys(
            Stream.concat(
                    emphasis.keys().stream(),
                    Stream.of(new Emphasis.Key("Selected", ColourRole.TEXT, Emphasis.Symbol.RING)))
                .toList());
  }

  private void paint(Surface surface, Theme theme) {
    double zoom = appearance.zoom().get();
    if (sheet == Sheet.BLANK) {
      surface.fillRect(0, 0, getWidth() / zoom, getHeight() / zoom, theme.colour(ColourRole.PAPER));
      CoordinateGrid.of(tree.network(), viewport().beforeZoom(zoom)).draw(surface, theme);
      return;
    }
    // Lighting a subtree would dim the other end of the link.
    Picture picture =
        new Picture(tree, layers(), withSelection(), weighedLink().isPresent() ? NONE : focus());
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
