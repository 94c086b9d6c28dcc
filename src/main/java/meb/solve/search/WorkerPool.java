package meb.solve.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Shares out batches of tasks among the caller and some helper threads. A batch may last well under
 * a millisecond, too short for an executor's wake-ups, so idle helpers spin a little before they
 * sleep.
 */
public final class WorkerPool implements AutoCloseable {
  private static final long SPIN_NANOS = 200_000;

  private final List<Thread> helpers = new ArrayList<>();
  private volatile Batch current = new Batch(0, task -> {});
  private volatile boolean closed;

  /** A pool of at most {@code threads}, the caller included, and no more than there are cores. */
  public WorkerPool(int threads) {
    for (int i = 1; i < Math.min(threads, Runtime.getRuntime().availableProcessors()); i++) {
      Thread helper = new Thread(this::help, "meb-worker-" + i);
      helper.setDaemon(true);
      helpers.add(helper);
    }
    helpers.forEach(Thread::start);
  }

  public int size() {
    return helpers.size() + 1;
  }

  /** Runs tasks 0 to {@code count - 1}, in any order, and returns when all are done. */
  public void run(int count, IntConsumer task) {
    if (helpers.isEmpty() || count == 1) {
      for (int index = 0; index < count; index++) {
        task.accept(index);
      }
      return;
    }
    Batch batch = new Batch(count, task);
    current = batch;
    helpers.forEach(LockSupport::unpark);
    batch.work();
    batch.await();
  }

  private void help() {
    long idleSince = System.nanoTime();
    Batch done = null;
    while (!closed) {
      Batch batch = current;
      if (!batch.equals(done)) {
        batch.work();
        done = batch;
        idleSince = System.nanoTime();
      } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
        Thread.onSpinWait();
      } else {
        LockSupport.park(this);
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    helpers.forEach(LockSupport::unpark);
  }

  private static final class Batch {
    private final int count;
    private final IntConsumer task;
    private final AtomicInteger claimed = new AtomicInteger();
    private final AtomicInteger completed = new AtomicInteger();
    private volatile @Nullable Throwable failure;

    Batch(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
    }

    void work() {
      for (int index = claimed.getAndIncrement();
          index < count;
          index = claimed.getAndIncrement()) {
        try {
          task.accept(index);
        } catch (RuntimeException | Error e) {
          failure = e;
        }
        completed.incrementAndGet();
      }
    }

    void await() {
      long started = System.nanoTime();
      while (completed.get() < count) {
        if (System.nanoTime() - started < SPIN_NANOS) {
          Thread.onSpinWait();
        } else {
          LockSupport.parkNanos(SPIN_NANOS / 4);
        }
      }
      if (failure != null) {
        throw new IllegalStateException("A solver thread failed", failure);
      }
    }
  }
}
