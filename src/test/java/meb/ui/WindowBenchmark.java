package meb.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import meb.io.Content;
import meb.io.format.Reading;
import meb.model.Layout;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Effort;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import meb.ui.canvas.NetworkView;
import meb.ui.explore.ExploreModel;
import meb.ui.state.PlaySpeed;

/** Frames a second in the real window, and what being watched costs a run. It needs a display. */
public final class WindowBenchmark {
  private static final int SECONDS = 10;

  private final AtomicInteger frames = new AtomicInteger();
  private final ExploreModel model;
  private final NetworkView view;
  private boolean zooming;

  private WindowBenchmark() {
    Stage stage = new Stage();
    MainWindow window =
        new MainWindow(stage, new NativeFilePrompts(stage), Path.of("target", "benchmark-user"));
    window.show(
        "warm-up",
        Reading.USUAL,
        Optional.of(new Content.Unsolved(Layout.UNIFORM.generate(100, 1))));
    model = window.model();
    view = (NetworkView) stage.getScene().lookup("#canvas");
    model.runOptions().pace().notch().set(PlaySpeed.TOP_NOTCH);
    new AnimationTimer() {
      @Override
      public void handle(long now) {
        int frame = frames.incrementAndGet();
        if (zooming) {
          view.zoom(frame % 2 == 0 ? 1.02 : 1 / 1.02);
        }
      }
    }.start();
  }

  public static void run() {
    Platform.startup(() -> {});
    WindowBenchmark benchmark = onFx(WindowBenchmark::new);
    sleep(2);
    benchmark.watch(Catalogue.PSO, 100, false);
    benchmark.watch(Catalogue.PSO, 100, true);
    benchmark.watch(Catalogue.PSO, 1_000, true);
    benchmark.watch(Catalogue.AUTO, 1_000, true);
    benchmark.watch(Catalogue.AUTO, 10_000, true);
    Platform.exit();
  }

  /** The whole network, and then a ninth of it, where discs and arrowheads come in. */
  public static void zoom() {
    Platform.startup(() -> {});
    WindowBenchmark benchmark = onFx(WindowBenchmark::new);
    for (int nodes : List.of(10_000, 10_000, 1_000)) {
      benchmark.open(Layout.UNIFORM.generate(nodes, 1));
      change(() -> benchmark.zooming = true);
      double whole = benchmark.framesPerSecond(3);
      change(() -> benchmark.view.zoom(3));
      System.out.printf(
          "%d nodes: %.0f frames a second while zooming, %.0f three times as close%n",
          nodes, whole, benchmark.framesPerSecond(3));
    }
    Platform.exit();
  }

  /** Scrolling the table of nodes by a page a frame, at 200 rows and at 20,000. */
  public static void table() {
    Platform.startup(() -> {});
    WindowBenchmark benchmark = onFx(WindowBenchmark::new);
    sleep(2);
    boolean mac = System.getProperty("os.name").startsWith("Mac");
    change(
        () ->
            benchmark.view.fireEvent(
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.T, false, !mac, false, mac)));
    benchmark.scroll(200);
    double few = benchmark.scroll(200);
    double many = benchmark.scroll(Network.MAX_NODES);
    System.out.printf(
        "The table scrolls at %.0f frames a second with 200 rows, and at %.0f %% of that with"
            + " 20,000%n",
        few, 100 * many / few);
    Platform.exit();
  }

  private double scroll(int rows) {
    open(Layout.UNIFORM.generate(rows, 1));
    sleep(SECONDS);
    TableView<?> table = onFx(() -> (TableView<?>) view.getScene().lookup("#nodes"));
    AnimationTimer scrolling =
        new AnimationTimer() {
          @Override
          public void handle(long now) {
            table.scrollTo(7 * frames.get() % rows);
          }
        };
    change(scrolling::start);
    double rate = framesPerSecond(3);
    change(scrolling::stop);
    return rate;
  }

  private void open(Network network) {
    change(() -> model.open(ExploreModel.startingDocument(new Content.Unsolved(network))));
  }

  private void watch(Algorithm algorithm, int nodes, boolean report) {
    Network network = Layout.UNIFORM.generate(nodes, 1);
    open(network);
    change(() -> model.runOptions().algorithm().set(algorithm));
    sleep(1);
    change(model::togglePlay);
    double running = framesPerSecond(SECONDS);
    change(model::togglePlay);
    Effort watched = onFx(() -> model.charted().effort());
    change(() -> zooming = true);
    double redrawing = framesPerSecond(3);
    change(() -> zooming = false);
    sleep(1);
    Effort alone =
        Run.solve(algorithm, network, 1, Budget.UNLIMITED.withIterations(watched.iterations()))
            .effort();
    if (report) {
      System.out.printf(
          "%s, %d nodes: %.0f frames a second in a run, %.0f while zooming; watched, it has %.0f %%"
              + " of its speed%n",
          algorithm.name(),
          nodes,
          running,
          redrawing,
          100 * alone.seconds() / Math.max(watched.seconds(), 1e-9));
    }
  }

  private double framesPerSecond(int seconds) {
    frames.set(0);
    sleep(seconds);
    return (double) frames.get() / seconds;
  }

  private static void change(Runnable action) {
    CompletableFuture.runAsync(action, Platform::runLater).join();
  }

  private static <T> T onFx(Supplier<T> job) {
    return CompletableFuture.supplyAsync(job, Platform::runLater).join();
  }

  private static void sleep(int seconds) {
    CompletableFuture.runAsync(
            () -> {}, CompletableFuture.delayedExecutor(seconds, TimeUnit.SECONDS))
        .join();
  }
}
