package meb.ui.canvas;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.net.URL;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleBinding;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.control.MenuItem;
import javafx.scene.image.Image;
import javafx.scene.text.Font;
import meb.draw.Layer;
import meb.draw.Theme;
import meb.draw.Typeface;
import meb.ui.controls.Choices;

/** How things look, across all views: the theme and the layers on show. */
public final class Appearance {
  private static final double USUAL_FONT = 14;
  private static final double LEAST_PRESENTATION_ZOOM = 1.15;

  /**
   * The side panel's width in window.css, in letters; a presentation gives it a third of the
   * screen.
   */
  private static final double PANEL_EMS = 24.5;

  /** What the tallest panel needs. */
  private static final double SCREEN_EMS = 50;

  private static boolean loaded;

  private final BooleanProperty dark = new SimpleBooleanProperty();
  private final ObjectBinding<Theme> theme =
      Bindings.when(dark).then(Theme.DARK).otherwise(Theme.LIGHT);
  private final BooleanProperty presenting = new SimpleBooleanProperty();
  private final DoubleProperty presentationFont = new SimpleDoubleProperty(USUAL_FONT);
  private final DoubleBinding zoom =
      Bindings.createDoubleBinding(
          () ->
              presenting.get()
                  ? Math.max(LEAST_PRESENTATION_ZOOM, presentationFont.get() / USUAL_FONT)
                  : 1,
          presenting,
          presentationFont);
  private final Map<Layer, BooleanProperty> switches = new EnumMap<>(Layer.class);
  private final ObjectBinding<Set<Layer>> layers;

  public Appearance(boolean startDark) {
    dark.set(startDark);
    preload();
    Stream.of(Layer.values())
        .forEach(
            layer -> switches.put(layer, new SimpleBooleanProperty(Layer.usual().contains(layer))));
    layers =
        Bindings.createObjectBinding(
            () ->
                switches.keySet().stream()
                    .filter(layer -> shown(layer).get())
                    .collect(Collectors.toSet()),
            switches.values().toArray(Observable[]::new));
    dark.subscribe(
        isDark ->
            Application.setUserAgentStylesheet(
                (isDark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
  }

  /** Loads the typeface, once. */
  public static void preload() {
    if (!loaded) {
      loaded = true;
      Stream.of("Regular", "Bold")
          .forEach(style -> Font.loadFont(Typeface.file(style).toExternalForm(), 14));
    }
  }

  public BooleanProperty dark() {
    return dark;
  }

  public BooleanProperty presenting() {
    return presenting;
  }

  /** How much larger than usual all drawings are. */
  public DoubleBinding zoom() {
    return zoom;
  }

  public ObjectBinding<Theme> theme() {
    return theme;
  }

  public ObjectBinding<Set<Layer>> layers() {
    return layers;
  }

  private BooleanProperty shown(Layer layer) {
    return Objects.requireNonNull(switches.get(layer));
  }

  /** A switch for each layer. Only one menu may have the keys, or each would fire twice. */
  public List<MenuItem> layerItems(boolean withKeys) {
    return List.of(
        Choices.check("Discs", shown(Layer.DISCS), withKeys ? "Shortcut+1" : null),
        Choices.check("Links", shown(Layer.LINKS), withKeys ? "Shortcut+2" : null),
        Choices.check("Ids", shown(Layer.IDS), withKeys ? "Shortcut+3" : null),
        Choices.check("Costs of the links", shown(Layer.COSTS), withKeys ? "Shortcut+4" : null),
        Choices.check(
            "Costs of all pairs", shown(Layer.PAIR_COSTS), withKeys ? "Shortcut+5" : null));
  }

  /** Styles the main scene, now and whenever the theme changes. Dialogs inherit from it. */
  public void dress(Scene scene) {
    presentationFont.bind(
        Bindings.min(
            scene.widthProperty().multiply(0.33 / PANEL_EMS),
            scene.heightProperty().divide(SCREEN_EMS)));
    scene
        .getRoot()
        .styleProperty()
        .bind(
            Bindings.when(presenting)
                .then(presentationFont.asString(Locale.ROOT, "-fx-font-size: %.2fpx;"))
                .otherwise(""));
    presenting.subscribe(
        on ->
            scene.getRoot().pseudoClassStateChanged(PseudoClass.getPseudoClass("presenting"), on));
    theme.subscribe(
        now ->
            scene
                .getStylesheets()
                .setAll(
                    now.styleSheet().toExternalForm(), resource("window.css").toExternalForm()));
  }

  public static List<Image> icons() {
    return Stream.of(16, 32, 48, 128).map(Appearance::icon).toList();
  }

  public static Image icon(int size) {
    return new Image(resource("icons/meb-explorer-" + size + ".png").toExternalForm());
  }

  private static URL resource(String name) {
    return Objects.requireNonNull(Appearance.class.getResource("/meb/ui/" + name), name);
  }
}
