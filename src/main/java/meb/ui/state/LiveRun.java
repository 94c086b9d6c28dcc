package meb.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import meb.model.InputException;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Moment;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.Step;
import meb.teach.RunRecording;
import org.jspecify.annotations.Nullable;

/**
 * A run on a thread of its own, at a pace that can change. It leaves its latest snapshot for the
 * window to collect once a pulse, so no number of iterations can flood the FX thread, and a run
 * that nobody polls any more cannot land a late frame.
 */
public final class LiveRun implements AutoCloseable {
  public static final double FLAT_OUT = Double.POSITIVE_INFINITY;

  private static final int CORES = Runtime.getRuntime().availableProcessors();

  /** For a run that is watched: the window needs one core itself. */
  public static final int THREADS = Math.max(1, CORES - 1);

  /** A proof leaves little to draw, so it can have both cores of a small machine. */
  public static final int THREADS_FOR_PROOF = Math.max(THREADS, Math.min(2, CORES));

  private static final int MOST_NODES_WORTH_PROVING = 120;
  private static final double PROOF_SECONDS = 30;

  private static final long FRAME_NANOS = 33_000_000;

  private final AtomicReference<@Nullable Frame> latest = new AtomicReference<>();
  private final RunRecording recording;
  private volatile @Nullable Throwable failure;

  // All guarded by this.
  private double iterationsPerSecond;
  private int stepsOwed;
  private long allowedUpTo;
  private long lastAllowedAt = System.nanoTime() - TimeUnit.DAYS.toNanos(1);
  private boolean closed;

  /** The run as it stood, and whether that was its end. */
  public record Frame(Result result, List<Moment> gains, boolean over) {}

  /** Long enough to find the best tree of most networks, short enough to wait for. */
  public static Budget patience(Network network) {
    return Budget.UNLIMITED.withSeconds(Math.max(0.5, Math.min(15, network.livingCount() / 50.0)));
  }

  /** How long one would wait for a proof; empty where there is no hope of one. */
  public static Optional<Budget> patienceForProof(Network network) {
    return network.livingCount() <= MOST_NODES_WORTH_PROVING
        ? Optional.of(Budget.UNLIMITED.withSeconds(PROOF_SECONDS))
        : Optional.empty();
  }

  /** Starts paused. */
  public static LiveRun start(Algorithm algorithm, Job job, Budget budget) {
    algorithm.requireCanHandle(job.network());
    LiveRun live = new LiveRun(new RunRecording(job.start()));
    BackgroundJobs.daemon("meb-run", () -> live.work(algorithm, job, budget)).start();
    return live;
  }

  private LiveRun(RunRecording recording) {
    this.recording = recording;
  }

  public RunRecording recording() {
    return recording;
  }

  /** Plays at this pace; 0 pauses, even in the middle of an iteration. */
  public synchronized void setPace(double newIterationsPerSecond) {
    if (newIterationsPerSecond != iterationsPerSecond) {
      iterationsPerSecond = newIterationsPerSecond;
      allowedUpTo = 0;
      notifyAll();
    }
  }

  /** Asks for one more iteration. */
  public synchronized void step() {
    stepsOwed++;
    notifyAll();
  }

  /**
   * The newest frame that has not been collected yet. Throws if the solver did, and an {@link
   * InputException} as it is.
   */
  public Optional<Frame> poll() {
    Throwable fault = failure;
    if (fault != null) {
      failure = null;
      throw fault instanceof InputException problem
          ? problem
          : new IllegalStateException("The solver failed", fault);
    }
    return Optional.ofNullable(latest.getAndSet(null));
  }

  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
  }

  private void work(Algorithm algorithm, Job job, Budget budget) {
    try (Run run = new Run(algorithm, job)) {
      long publishedAt = System.nanoTime();
      recording.record(run, Step.SEARCHED);
      while (!run.isOver(budget)) {
        if (!awaitTurn(run.iterations())) {
          return;
        }
        recording.record(run, run.step());
        if (System.nanoTime() - publishedAt >= FRAME_NANOS || restsAfter(run.iterations())) {
          latest.set(new Frame(run.result(), run.gains(), false));
          publishedAt = System.nanoTime();
        }
      }
      latest.set(new Frame(run.result(), run.gains(), true));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | Error fault) {
      failure = fault;
    }
  }

  private synchronized boolean restsAfter(long done) {
    return done >= allowedUpTo && iterationsPerSecond != FLAT_OUT;
  }

  /** Blocks until the next step is due; false once closed. */
  private synchronized boolean awaitTurn(long done) throws InterruptedException {
    while (!closed && done >= allowedUpTo) {
      long interval = (long) (1e9 / iterationsPerSecond);
      long waited = System.nanoTime() - lastAllowedAt;
      if (stepsOwed > 0) {
        stepsOwed--;
        allowedUpTo = done + 1;
      } else if (waited >= interval) {
        // Keeps the beat after a short delay, but does not race to catch up after a long one.
        lastAllowedAt += waited < interval + FRAME_NANOS ? interval : waited;
        allowedUpTo = done + 1;
      } else {
        TimeUnit.NANOSECONDS.timedWait(this, interval - waited);
      }
    }
    return !closed;
  }
}
