package meb.ui.explore.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import meb.model.Bounds;
import meb.model.Change;
import meb.model.Network;
import meb.ui.canvas.Appearance;
import meb.ui.canvas.Camera;
import meb.ui.canvas.CameraGlide;
import meb.ui.canvas.NetworkView;
import meb.ui.canvas.Zoom;
import meb.ui.controls.Command;
import meb.ui.explore.ExploreModel;
import meb.ui.export.Exhibits;
import meb.ui.state.DragHandler;
import meb.ui.state.ShownTree;
import meb.ui.tools.Tool;
import meb.ui.tools.Toolbox;
import meb.variant.ProblemText;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The canvas with its tools, and what the mouse means on it. */
final class NetworkArea implements NetworkView.Gestures {
  private static final int MOST_NODES_IN_MENU = 6;
  private static final int FEW_NODES = 15;

  private final ExploreModel model;
  private final Toolbox toolbox;
  private final Appearance appearance;
  private final Camera camera = new Camera();
  private final NetworkView view;
  private final StackPane root;
  private final ContextMenu menu = new ContextMenu();

  private final CameraGlide glide;
  private Optional<Bounds> followed = Optional.empty();
  private Predicate<List<Integer>> listener = nodes -> false;

  NetworkArea(ExploreModel model, Toolbox toolbox, Appearance appearance) {
    this.model = model;
    this.toolbox = toolbox;
    this.appearance = appearance;
    view = new NetworkView(model.document().tree(), appearance, camera);
    view.setId("canvas");
    glide = new CameraGlide(view, camera);
    view.handleMouse(this);
    Exhibits.offer(view, () -> List.of(toolbox.exhibit(appearance.layers().get())));
    root = new StackPane(view);
    root.setMinSize(0, 0);
    model
        .opened()
        .addListener(
            opened -> {
              glide.stop();
              followed = Optional.empty();
              camera.fit(frame(model.opened().get().network()));
              view.forgetPointer();
              view.requestFocus();
            });
  }

  Node root() {
    return root;
  }

  void addTools(Zoom zoom) {
    MenuButton layers = new MenuButton("", new FontIcon(Feather.LAYERS));
    layers.setId("layers");
    layers.getItems().setAll(appearance.layerItems(false));
    layers.getStyleClass().addAll("button-icon", "no-arrow");
    layers.setAccessibleText("Layers");
    layers.setTooltip(new Tooltip("Layers"));
    VBox tools =
        new VBox(
            zoom.in().iconButton("zoom-in", Feather.PLUS),
            zoom.out().iconButton("zoom-out", Feather.MINUS),
            zoom.fit().iconButton("fit", Feather.MAXIMIZE),
            layers);
    tools.getStyleClass().add("canvas-tools");
    tools.setMaxSize(VBox.USE_PREF_SIZE, VBox.USE_PREF_SIZE);
    tools.setPickOnBounds(false);
    StackPane.setAlignment(tools, Pos.TOP_RIGHT);
    root.getChildren().add(tools);
  }

  NetworkView view() {
    return view;
  }

  void hearClicks(Predicate<List<Integer>> first) {
    listener = first;
  }

  void show(ShownTree display, double now) {
    Network network = display.tree().network();
    if (!network.name().equals(view.tree().network().name())) {
      camera.fit(frame(network));
    }
    view.show(display.tree(), display.emphasis(), !display.repairing());
    // Between two steps the view stays; it goes back to the whole when the tool is closed.
    Optional<Bounds> place = toolbox.tool().flatMap(tool -> tool.place().or(() -> followed));
    if (!place.equals(followed)) {
      followed = place;
      glide.toward(place.orElse(network.bounds()), frame(network), now);
    }
    glide.animate(now);
  }

  void fit() {
    glide.stop();
    camera.fit(frame(view.tree().network()));
  }

  /** Among a few nodes the discs are large, and need room to be seen. */
  private static Bounds frame(Network network) {
    return network
        .bounds()
        .grown(network.size() <= FEW_NODES ? 0.17 * network.bounds().diagonal() : 0);
  }

  @Override
  public void clicked(List<Integer> nodes, Point2D place) {
    if (listener.test(nodes)
        || toolbox.tool().map(tool -> tool.clicked(nodes, place)).orElse(false)
        || !showsDocument()) {
      return;
    }
    if (nodes.isEmpty()) {
      model.clickEmpty(place.getX(), place.getY());
    } else {
      model.toggle(nodes);
    }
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
    return toolbox.tool().flatMap(Tool::dragHandler);
  }

  @Override
  public void menuRequested(List<Integer> nodes, Point2D place, Point2D onScreen) {
    if (!showsDocument()) {
      return;
    }
    Network network = model.document().network();
    menu.getItems().clear();
    for (int node : nodes.subList(0, Math.min(nodes.size(), MOST_NODES_IN_MENU))) {
      String id = ProblemText.id(network, node);
      if (!network.node(node).alive()) {
        offer("Revive " + id, new Change.Revive(node));
      } else if (node != network.source()) {
        offer("Kill " + id, new Change.Kill(node));
        offer(
            "Make " + (nodes.size() == 1 ? "it" : id) + " the source", new Change.SetSource(node));
      }
    }
    offer("Add a node here", new Change.Add(place.getX(), place.getY()));
    menu.show(view.getScene().getWindow(), onScreen.getX(), onScreen.getY());
  }

  private void offer(String text, Change change) {
    menu.getItems().add(new Command(text, () -> model.edit(change)).menuItem());
  }
}
