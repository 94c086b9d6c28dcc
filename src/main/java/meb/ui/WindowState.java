package meb.ui;

import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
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
    stage.setMaximized(
        first ? screen.getWidth() <= WIDTH || screen.getHeight() <= HEIGHT : last.maximised());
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
    stage.setFullScreenExitHint(
        "Space plays, the arrows step, W says why, F1 lists the keys. Esc ends the presentation.");
    appearance.presenting().subscribe((before, on) -> stage.setFullScreen(on));
    stage.fullScreenProperty().subscribe((before, on) -> appearance.presenting().set(on));
  }
}
