package meb.ui.explore.view;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import meb.model.Bounds;
import meb.model.Network;
import meb.radio.Features;
import meb.ui.canvas.Appearance;
import meb.ui.canvas.Camera;
import meb.ui.canvas.CameraGlide;
import meb.ui.canvas.NetworkView;
import meb.ui.canvas.Zoom;
import meb.ui.controls.Command;
import meb.ui.controls.Labels;
import meb.ui.explore.DrawMode;
import meb.ui.explore.ExploreModel;
import meb.ui.export.Exhibits;
import meb.ui.state.ShownTree;
import meb.ui.tools.ToolKind;
import meb.ui.tools.Toolbox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The canvas with the controls that float on it. */
final class NetworkArea {
  private static final Bounds SHEET = new Bounds(-2, -2, 12, 7);
  private static final int FEW_NODES = 15;

  /** How far the switch reaches beyond the margin of a fitted network. */
  private static final double SWITCH_OVERHANG = 24;

  /** The zoom buttons with their gap from the edge. */
  private static final double TOOLS_WIDTH = 42;

  private final ExploreModel model;
  private final Toolbox toolbox;
  private final Appearance appearance;
  private final Camera camera = new Camera();
  private final NetworkView view;
  private final StackPane root;
  private final CanvasGestures gestures;

  private final CameraGlide glide;
  private Optional<Bounds> followed = Optional.empty();

  NetworkArea(ExploreModel model, Toolbox toolbox, Appearance appearance) {
    this.model = model;
    this.toolbox = toolbox;
    this.appearance = appearance;
    view = new NetworkView(model.document().tree(), appearance, camera);
    view.setId("canvas");
    camera.keepClear(0, TOOLS_WIDTH);
    glide = new CameraGlide(view, camera);
    gestures = new CanvasGestures(model, toolbox, view);
    view.handleMouse(gestures);
    model
        .selection()
        .onGoTo(
            node -> {
              glide.stop();
              if (node < view.tree().network().size()) {
                view.goTo(node);
              }
            });
    Exhibits.offer(view, () -> List.of(toolbox.exhibit(view.layers())));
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

  /** The switch between Break and Draw, and in Draw the way to a new sheet. */
  void addSwitch(Command newSheet) {
    DrawMode draw = model.drawMode();
    HBox modes =
        new HBox(mode("Break", false, Feather.ZAP_OFF), mode("Draw", true, Feather.EDIT_2));
    modes.getStyleClass().add("mode-switch");
    Button fresh = newSheet.button("new-sheet", "New", Feather.FILE);
    Labels.showWhen(fresh, draw.on());
    HBox corner = new HBox(modes, fresh);
    corner.getStyleClass().add("canvas-modes");
    corner.setMaxSize(HBox.USE_PREF_SIZE, HBox.USE_PREF_SIZE);
    corner.setPickOnBounds(false);
    StackPane.setAlignment(corner, Pos.TOP_LEFT);
    root.getChildren().add(corner);
    Labels.showWhen(
        corner, toolbox.kind().map(kind -> kind.map(ToolKind::leavesClicks).orElse(true)));
    camera.keepClear(SWITCH_OVERHANG, TOOLS_WIDTH);
  }

  private ToggleButton mode(String name, boolean drawing, Feather icon) {
    DrawMode draw = model.drawMode();
    ToggleButton button = new ToggleButton(name, new FontIcon(icon));
    button.setId(name.toLowerCase(Locale.ROOT) + "-mode");
    button.setTooltip(
        new Tooltip(
            drawing
                ? "A click adds or selects a node, and a drag links two"
                : "A click kills a node"));
    draw.on().subscribe(on -> button.setSelected(on == drawing));
    button.setOnAction(
        event -> {
          draw.turn(drawing);
          button.setSelected(draw.on().get() == drawing);
          view.requestFocus();
        });
    return button;
  }

  void reveal(int node) {
    if (node < view.tree().network().size()) {
      view.reveal(node);
    }
  }

  NetworkView view() {
    return view;
  }

  void hearClicks(Predicate<List<Integer>> first) {
    gestures.hearClicks(first);
  }

  void show(ShownTree display, double now) {
    Network network = display.tree().network();
    if (!network.name().equals(view.tree().network().name())
        || isRescaled(view.tree().network(), network)) {
      camera.fit(frame(network));
    }
    view.show(display.tree(), display.emphasis(), !display.repairing());
    view.select(model.selection().on(network, model.document().network()));
    view.lay(
        model.drawMode().isBlank() && network.size() == 1
            ? NetworkView.Sheet.BLANK
            : model.drawMode().on().get() ? NetworkView.Sheet.GRID : NetworkView.Sheet.PLAIN);
    // Between two steps the view stays; it goes back to the whole when the tool is closed.
    Optional<Bounds> place = toolbox.tool().flatMap(tool -> tool.place().or(() -> followed));
    if (!place.equals(followed)) {
      followed = place;
      glide.toward(place.orElse(network.bounds()), frame(network), now);
    }
    glide.animate(now);
  }

  /** In another unit of length, the network would leave the view. */
  private static boolean isRescaled(Network before, Network now) {
    double factor = now.bounds().diagonal() / before.bounds().diagonal();
    return factor != 1
        && now.size() == before.size()
        && now.size() > 2
        && IntStream.range(0, now.size())
            .allMatch(
                node ->
                    Math.hypot(
                            now.node(node).x() - factor * before.node(node).x(),
                            now.node(node).y() - factor * before.node(node).y())
                        < 1e-6 * now.bounds().diagonal());
  }

  void fit() {
    glide.stop();
    camera.fit(frame(view.tree().network()));
  }

  /** Among a few nodes the discs are large, and need room to be seen. */
  private Bounds frame(Network network) {
    if (model.drawMode().isBlank()) {
      return SHEET;
    }
    if (model.drawMode().on().get() && network.size() == 1) {
      return network.bounds().grown(SHEET.height() / 2);
    }
    return Features.extent(network)
        .grown(network.size() <= FEW_NODES ? 0.17 * network.bounds().diagonal() : 0);
  }
}
