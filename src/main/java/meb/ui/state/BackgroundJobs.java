package meb.ui.state;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import meb.model.InputException;

/** Does jobs one after another off the FX thread, and hands each outcome back on it. */
public final class BackgroundJobs {
  private final Executor executor;

  public BackgroundJobs(String threadName) {
    // With no core thread it ends when idle, so there is nothing to shut down.
    executor =
        new ThreadPoolExecutor(
            0, 1, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), job -> daemon(threadName, job));
  }

  static Thread daemon(String name, Runnable job) {
    Thread thread = new Thread(job, name);
    thread.setDaemon(true);
    return thread;
  }

  /** Exactly one of the two callbacks follows; a fault of ours is then thrown on as well. */
  public <T> void run(Supplier<T> job, Consumer<T> onResult, Consumer<InputException> onProblem) {
    executor.execute(
        () -> {
          try {
            T result = job.get();
            Platform.runLater(() -> onResult.accept(result));
          } catch (InputException problem) {
            Platform.runLater(() -> onProblem.accept(problem));
          } catch (RuntimeException | Error fault) {
            Platform.runLater(
                () -> {
                  onProblem.accept(new InputException("something went wrong: " + fault, fault));
                  throw new IllegalStateException(fault);
                });
          }
        });
  }
}
