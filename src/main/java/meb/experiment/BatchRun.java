package meb.experiment;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import meb.model.InputException;
import meb.text.Figures;
import org.jspecify.annotations.Nullable;

/** Makes the runs of a batch that its file still lacks, one to a thread. */
public final class BatchRun {
  private final Batch batch;
  private final BatchPlan plan;
  private final List<Trial> share;
  private final BooleanSupplier cancelled;
  private final TrialRunner runner = new TrialRunner();
  private final AtomicInteger made = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final long startedAt = System.nanoTime();
  private volatile int found;

  /**
   * How far it has come.
   *
   * @param found how many of the runs had been made before
   */
  public record Progress(int found, int made, int total, double seconds) {
    public int done() {
      return found + made;
    }

    /** "120 of 900 runs, about 3 min 20 s left". */
    public String inWords() {
      String left =
          made == 0 || done() == total
              ? ""
              : ", about " + Figures.roughSeconds(seconds / made * (total - done())) + " left";
      return Figures.whole(done()) + " of " + Figures.count(total, "run") + left;
    }
  }

  /** Once {@code cancelled}, the runs under way are dropped, and no more are begun. */
  public BatchRun(Batch batch, Shard shard, BooleanSupplier cancelled) {
    this.batch = batch;
    this.cancelled = cancelled;
    plan = BatchPlan.of(batch);
    share = shard.of(batch);
  }

  /** For any thread. */
  public Progress progress() {
    return new Progress(found, made.get(), share.size(), (System.nanoTime() - startedAt) / 1e9);
  }

  /**
   * Returns when all is done or cancelled; meanwhile it calls {@code tick} now and then.
   *
   * @param earlier runs of other batches; those that this one needs are copied, not made again
   */
  public void run(Path path, Stream<RunRecord> earlier, int threads, Runnable tick) {
    try (RunFile file = RunFile.claim(path)) {
      Set<RunKey> lacking =
          share.stream().map(Trial::key).collect(Collectors.toCollection(HashSet::new));
      file.resume(batch::requireOwn).forEach(run -> lacking.remove(run.key()));
      earlier.forEachOrdered(
          run -> {
            if (lacking.remove(run.key())) {
              file.append(run, plan);
            }
          });
      Queue<Trial> waiting =
          new ConcurrentLinkedQueue<>(
              share.stream().filter(trial -> lacking.contains(trial.key())).toList());
      found = share.size() - waiting.size();
      // More threads than cores would rob timed runs of their time.
      List<Thread> workers =
          Stream.generate(() -> new Thread(() -> work(waiting, file), "meb-batch"))
              .limit(Math.min(threads, Runtime.getRuntime().availableProcessors()))
              .toList();
      workers.forEach(Thread::start);
      for (Thread worker : workers) {
        while (worker.isAlive()) {
          worker.join(100);
          tick.run();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      failure.set(e);
    }
    Throwable fault = failure.get();
    if (fault != null) {
      throw fault instanceof InputException problem ? problem : new IllegalStateException(fault);
    }
  }

  private void work(Queue<Trial> waiting, RunFile file) {
    try {
      for (Trial trial = waiting.poll(); trial != null && !stopping(); trial = waiting.poll()) {
        RunRecord run = runner.run(trial, this::stopping);
        if (!stopping()) {
          file.append(run, plan);
          made.incrementAndGet();
        }
      }
    } catch (RuntimeException | Error fault) {
      failure.compareAndSet(null, fault);
    }
  }

  private boolean stopping() {
    return cancelled.getAsBoolean() || failure.get() != null;
  }
}
