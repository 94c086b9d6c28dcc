package meb.ui;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import javafx.util.Subscription;
import meb.io.user.PreferenceStore;
import meb.io.user.Preferences;
import meb.ui.canvas.Appearance;

/**
 * The window's size, theme and full screen: as they were last time, as far as the screen allows.
 */
final class WindowState {
  private static final double WIDTH = 1366;
  private static final double HEIGHT = 820;
  private static final double MIN_WIDTH = 1024;
  private static final double MIN_HEIGHT = 600;
  private static final double NARROW_WIDTH = 1200;
  private static final PseudoClass NARROW = PseudoClass.getPseudoClass("narrow");
  private static final Duration OPENING = Duration.seconds(2);

  private WindowState() {}

  static void setUp(Stage stage, Appearance appearance, PreferenceStore preferences) {
    Preferences last = preferences.get();
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    boolean first = last.width() <= 0;
    // Some window managers take a window of exactly the screen's size for a full-screen one.
    double width =
        Math.min(first ? WIDTH : Math.max(MIN_WIDTH, last.width()), 0.95 * screen.getWidth());
    double height =
        Math.min(first ? HEIGHT : Math.max(MIN_HEIGHT, last.height()), 0.95 * screen.getHeight());
    stage.setWidth(width);
    stage.setHeight(height);
    stage.setMinWidth(Math.min(MIN_WIDTH, width));
    stage.setMinHeight(Math.min(MIN_HEIGHT, height));
    holdSizeWhileOpening(stage, width, height);
    stage.setMaximized(
        first ? screen.getWidth() <= WIDTH || screen.getHeight() <= HEIGHT : last.maximised());
    Scene scene = stage.getScene();
    scene
        .widthProperty()
        .subscribe(
            (before, now) ->
                scene.getRoot().pseudoClassStateChanged(NARROW, now.doubleValue() < NARROW_WIDTH));
    stage.getIcons().setAll(Appearance.icons());
    stage.addEventHandler(
        WindowEvent.WINDOW_HIDING,
        event -> {
          boolean filling = stage.isMaximized() || stage.isFullScreen();
          preferences.update(
              old ->
                  old.withWindow(
                      filling ? width : stage.getWidth(),
                      filling ? height : stage.getHeight(),
                      filling));
        });
    appearance.dark().subscribe((before, dark) -> preferences.update(old -> old.withDark(dark)));
    stage.setFullScreenExitHint("F1 lists the keys, and Esc ends.");
    appearance.presenting().subscribe((before, on) -> stage.setFullScreen(on));
    stage.fullScreenProperty().subscribe((before, on) -> appearance.presenting().set(on));
  }

  /** Under GTK, a program's first window shrinks to its least size when it is given its frame. */
  private static void holdSizeWhileOpening(Stage stage, double width, double height) {
    Runnable restore =
        () -> {
          boolean shrunk =
              (stage.getWidth() <= MIN_WIDTH && stage.getWidth() < width)
                  || (stage.getHeight() <= MIN_HEIGHT && stage.getHeight() < height);
          if (shrunk && !stage.isMaximized()) {
            stage.setWidth(width);
            stage.setHeight(height);
          }
        };
    Subscription watch =
        Subscription.combine(
            stage.widthProperty().subscribe((before, now) -> Platform.runLater(restore)),
            stage.heightProperty().subscribe((before, now) -> Platform.runLater(restore)));
    PauseTransition opening = new PauseTransition(OPENING);
    opening.setOnFinished(event -> watch.unsubscribe());
    stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> opening.play());
  }
}
