package meb.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import meb.io.Inputs;
import meb.io.format.Reading;
import meb.model.BroadcastTree;
import meb.ui.canvas.NetworkView;
import meb.ui.compare.CompareModel;
import meb.ui.controls.FilePrompts;
import meb.ui.explore.ExploreModel;
import meb.ui.tools.Toolbox;
import org.controlsfx.control.StatusBar;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real window on u20.00, driven by a robot. Only the native file dialogs are stood in for. */
abstract class WindowFixture extends ApplicationTest implements FilePrompts {
  @TempDir Path folder;
  Stage stage;
  MainWindow window;
  ExploreModel model;
  CompareModel compared;
  Toolbox toolbox;
  Optional<Path> chosenFile = Optional.empty();

  @Override
  public void start(Stage unused) {
    stage = new Stage();
    window = new MainWindow(stage, this, folder.resolve("user"));
    compared = window.compared();
    model = window.model();
    toolbox = window.toolbox();
    window.show("u20.00", Reading.USUAL, Optional.of(Inputs.open("u20.00")));
  }

  @BeforeEach
  void awaitTheNetwork() {
    await(
        () ->
            stage.getTitle().equals("u20.00 - MEB Explorer") && text("#energy").equals("448,529"));
  }

  @AfterEach
  void nothingWasThrown() throws Throwable {
    // Hiding ends the window's writing to the folder, which is about to be deleted.
    interact(stage::hide);
    WaitForAsyncUtils.checkException();
  }

  @Override
  public Optional<Path> toOpen(String title) {
    return chosenFile;
  }

  @Override
  public Optional<Path> toSave(String title, String suggestedName, String... extensions) {
    return chosenFile;
  }

  static <T> T onFx(Callable<T> query) {
    return WaitForAsyncUtils.waitForAsyncFx(30_000, query);
  }

  /** The limit only keeps a failing test from hanging. */
  void await(Callable<Boolean> condition) {
    try {
      WaitForAsyncUtils.waitFor(40, TimeUnit.SECONDS, () -> onFx(condition));
    } catch (TimeoutException e) {
      throw new AssertionError("Never came true; the status line says: " + status(), e);
    }
  }

  void awaitText(String part) {
    await(
        () ->
            lookup(
                    (Node node) ->
                        node instanceof Labeled label
                            && label.getText() != null
                            && label.getText().contains(part))
                .tryQuery()
                .isPresent());
  }

  void shortcut(KeyCode key) {
    push(KeyCode.SHORTCUT, key);
  }

  String text(String query) {
    return lookup(query).queryLabeled().getText();
  }

  String status() {
    return lookup("#status").queryAs(StatusBar.class).getText();
  }

  BroadcastTree tree() {
    return model.document().tree();
  }

  NetworkView canvas() {
    return lookup("#canvas").queryAs(NetworkView.class);
  }

  Point2D nodeAt(int node) {
    return onFx(() -> canvas().localToScreen(canvas().pixelOf(node)));
  }

  Point2D emptySpace() {
    return onFx(() -> canvas().localToScreen(40, 200));
  }

  int busiestRelay() {
    return tree().busiestRelay().orElseThrow();
  }
}
