package meb.ui;

import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import meb.cli.Window;
import meb.io.Content;
import meb.io.format.Reading;
import meb.io.user.PreferenceStore;
import meb.io.user.UserFolder;
import meb.ui.canvas.Appearance;
import meb.ui.explore.ExploreModel;
import meb.ui.tools.Toolbox;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX and the window, or says why that cannot be done. */
public final class Launcher implements Window {
  /** Held, because a logger that nobody holds forgets its level. */
  private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

  private static final String NO_DISPLAY =
      "There is no display, so the window cannot open. Start MEB Explorer on a desktop, or connect"
          + " with 'ssh -X'.";

  private @Nullable CompletableFuture<Optional<String>> toolkit;

  @Override
  public void prepare() {
    toolkit = CompletableFuture.supplyAsync(Launcher::startToolkit);
  }

  @Override
  public Optional<String> show(String name, Reading reading, Optional<Content> content) {
    rehearse();
    Optional<String> obstacle = toolkit == null ? startToolkit() : toolkit.join();
    if (obstacle.isEmpty()) {
      CompletableFuture<Boolean> closed = new CompletableFuture<>();
      Platform.runLater(() -> open(name, reading, content, closed));
      closed.join();
      Platform.exit();
    }
    return obstacle;
  }

  /** Code is slow the first time, so what needs no toolkit runs once while that is starting. */
  private static void rehearse() {
    new PreferenceStore(UserFolder.locate());
    new Toolbox(new ExploreModel()).close();
  }

  private static void open(
      String name, Reading reading, Optional<Content> content, CompletableFuture<Boolean> closed) {
    try {
      Stage stage = new Stage();
      MainWindow window = new MainWindow(stage, new NativeFilePrompts(stage), UserFolder.locate());
      stage.setOnHidden(event -> closed.complete(true));
      Thread.setDefaultUncaughtExceptionHandler((thread, e) -> window.reportUnexpected(e));
      window.show(name, reading, content);
    } catch (RuntimeException | Error e) {
      closed.completeExceptionally(e);
    }
  }

  private static Optional<String> startToolkit() {
    boolean linux = System.getProperty("os.name", "").startsWith("Linux");
    String display = System.getenv().getOrDefault("DISPLAY", "");
    if (linux && display.isBlank()) {
      return Optional.of(NO_DISPLAY);
    }
    ClassPreloader.start();
    // JavaFX warns that it was loaded from the class path, which is how a single jar has to work.
    JAVAFX_LOG.setLevel(Level.SEVERE);
    muteUnsafeWarning();
    // Grey-scale text has no colour fringes on a projector or in a screenshot.
    System.getProperties().putIfAbsent("prism.lcdtext", "false");
    try {
      Platform.startup(Appearance::preload);
      return Optional.empty();
    } catch (RuntimeException | LinkageError e) {
      return Optional.of(explain(e, linux, display));
    } finally {
      JAVAFX_LOG.setLevel(Level.WARNING);
    }
  }

  /**
   * From Java 24 on, the first use of sun.misc.Unsafe prints a warning. JavaFX 21 draws with it,
   * and the versions that do not need more than Java 17. A jar cannot carry the flag that allows
   * it, so this marks the warning as given.
   */
  private static void muteUnsafeWarning() {
    try {
      Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
      warned.setAccessible(true);
      warned.setBoolean(null, true);
    } catch (ReflectiveOperationException | InaccessibleObjectException noSuchWarning) {
      JAVAFX_LOG.log(Level.FINE, "This Java has no such warning", noSuchWarning);
    }
  }

  static String explain(Throwable failure, boolean linux, String display) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message = String.valueOf(cause.getMessage());
    if (message.contains("DISPLAY")) {
      return "The display " + display + " does not answer. " + NO_DISPLAY;
    }
    if (linux && !message.contains("toolkit")) {
      return "GTK 3 is missing, so the window cannot open. Install it with 'sudo apt install"
          + " libgtk-3-0 libxtst6' (Debian, Ubuntu) or 'sudo dnf install gtk3 libXtst'"
          + " (Fedora).";
    }
    return "JavaFX could not start ("
        + message
        + "). The jar only opens a window on the kind of system that built it; run 'mvn package' on"
        + " this one.";
  }
}
