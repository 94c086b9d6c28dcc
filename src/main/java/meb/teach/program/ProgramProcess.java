package meb.teach.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import meb.model.BroadcastTree;
import meb.model.InputException;
import meb.solve.Job;
import meb.text.Figures;
import meb.variant.ProblemText;
import org.jspecify.annotations.Nullable;

/** Runs a program once, within limits, and writes down what it prints and how it ends. */
final class ProgramProcess {
  static final int MOST_LINES = 20_000;
  private static final int MOST_BYTES = 50_000_000;
  private static final int LONGEST_LINE = 100_000;
  private static final int ERROR_BYTES_KEPT = 2_000;
  private static final long POLL_MILLIS = 50;

  /** For what is left in the pipes once the program has ended. */
  private static final long DRAIN_MILLIS = 2_000;

  private final Program program;
  private final Job job;
  private final double seconds;
  private final Transcript transcript;
  private final Thread supervisor = daemon(this::supervise);
  private final Thread onExit = new Thread(this::stop, "meb-program-exit");
  private final AtomicReference<@Nullable String> fault = new AtomicReference<>();
  private final AtomicLong bytes = new AtomicLong();
  private volatile String errorTail = "";
  private final AtomicInteger linesRead = new AtomicInteger();
  private volatile boolean stopping;
  private volatile boolean cutShort;
  private long startedAt;

  ProgramProcess(Program program, Job job, double seconds, Transcript transcript) {
    this.program = program;
    this.job = job;
    this.seconds = seconds;
    this.transcript = transcript;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "meb-program");
    thread.setDaemon(true);
    return thread;
  }

  void startOnce() {
    if (supervisor.getState() == Thread.State.NEW) {
      supervisor.start();
    }
  }

  /** Returns once the program and its children are gone. */
  void stop() {
    stopping = true;
    try {
      supervisor.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void supervise() {
    Optional<String> cause = Optional.of("could not be watched to its end");
    try {
      Runtime.getRuntime().addShutdownHook(onExit);
      cause = run();
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IllegalStateException exiting) {
      // We are exiting; the hook waits for this thread.
    } finally {
      transcript.end(cause.map(this::failure));
    }
  }

  /** Returns the cause of a failure. */
  private Optional<String> run() throws InterruptedException {
    try {
      // Written out first, so that none of the program's time goes to it.
      byte[] problem = ProgramInput.of(job);
      startedAt = System.nanoTime();
      return watch(new ProcessTree(program.command()), problem);
    } catch (IOException e) {
      return Optional.of(
          "could not be started: " + program.command().get(0) + ": " + e.getMessage());
    }
  }

  private Optional<String> watch(ProcessTree tree, byte[] problem) throws InterruptedException {
    Process process = tree.process();
    List<Thread> readers =
        List.of(
            daemon(() -> readSteps(process.getInputStream())),
            daemon(() -> readErrors(process.getErrorStream())));
    try {
      readers.forEach(Thread::start);
      daemon(() -> write(problem, process.getOutputStream())).start();
      while (!cutShort && !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        tree.noteDescendants();
        cutShort =
            stopping || fault.get() != null || (System.nanoTime() - startedAt) / 1e9 >= seconds;
      }
    } finally {
      tree.kill();
    }
    for (Thread reader : readers) {
      reader.join(DRAIN_MILLIS);
    }
    return Optional.ofNullable(fault.get())
        .or(() -> cutShort ? whenCutShort() : whenEnded(process.exitValue()));
  }

  private Optional<String> whenCutShort() {
    return transcript.fallBackToWholeTree()
        ? Optional.empty()
        : Optional.of(
            "had no whole tree when "
                + (stopping
                    ? "it was stopped"
                    : "the time of " + Figures.plain(seconds) + " s was up")
                + ", "
                + place());
  }

  private Optional<String> whenEnded(int exitCode) {
    if (exitCode != 0) {
      return Optional.of("crashed with exit code " + exitCode + ", " + place());
    }
    Optional<Transcript.Line> last = transcript.last();
    if (last.isEmpty()) {
      return Optional.of("ended without printing a tree");
    }
    BroadcastTree tree = last.get().treeOn(job.network());
    return tree.spans()
        ? Optional.empty()
        : Optional.of(
            "ended at line %d, which is no whole tree; unreached: %s"
                .formatted(last.get().number(), ProblemText.ids(job.network(), tree.unreached())));
  }

  private String place() {
    return linesRead.get() == 0 ? "before its first line" : "after line " + linesRead.get();
  }

  private InputException failure(String cause) {
    String errors = errorTail.strip().replaceAll("[\\p{Cc}&&[^\\n\\t]]", "");
    return new InputException(
        "the program "
            + program.name()
            + " "
            + cause
            + (errors.isEmpty() ? "" : ". Its standard error:\n" + errors));
  }

  private static void write(byte[] problem, OutputStream input) {
    try (input) {
      input.write(problem);
    } catch (IOException unread) {
      // A program need not read all that it is given.
    }
  }

  private void readSteps(InputStream output) {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    byte[] chunk = new byte[1 << 14];
    try {
      for (int count = output.read(chunk);
          count >= 0 && withinBytes(count);
          count = output.read(chunk)) {
        int start = 0;
        for (int end = 0; end < count; end++) {
          if (chunk[end] == '\n') {
            line.write(chunk, start, end - start);
            take(line);
            start = end + 1;
          }
        }
        line.write(chunk, start, count - start);
        if (line.size() > LONGEST_LINE) {
          throw new InputException(
              "a flood of output, over " + Figures.count(LONGEST_LINE, "byte") + " in one line");
        }
      }
      // A line that was cut off with the program is no step.
      if (line.size() > 0 && !cutShort && fault.get() == null) {
        take(line);
      }
    } catch (InputException wrong) {
      fail(String.valueOf(wrong.getMessage()));
    } catch (IOException closed) {
      // The program has been stopped.
    }
  }

  private void take(ByteArrayOutputStream line) {
    if (linesRead.get() == MOST_LINES) {
      throw new InputException("a flood of output, over " + Figures.count(MOST_LINES, "line"));
    }
    transcript.add(linesRead.get() + 1, line.toString(UTF_8), System.nanoTime() - startedAt);
    linesRead.incrementAndGet();
    line.reset();
  }

  private void readErrors(InputStream errors) {
    byte[] chunk = new byte[1 << 14];
    try {
      for (int count = errors.read(chunk);
          count >= 0 && withinBytes(count);
          count = errors.read(chunk)) {
        String all = errorTail + new String(chunk, 0, count, UTF_8);
        errorTail =
            all.length() > ERROR_BYTES_KEPT
                ? "…" + all.substring(all.length() - ERROR_BYTES_KEPT)
                : all;
      }
    } catch (IOException closed) {
      // The program has been stopped.
    }
  }

  private boolean withinBytes(int more) {
    boolean within = bytes.addAndGet(more) <= MOST_BYTES;
    if (!within) {
      fail("a flood of output, over " + MOST_BYTES / 1_000_000 + " MB");
    }
    return within;
  }

  private void fail(String cause) {
    fault.compareAndSet(null, "was stopped at line " + (linesRead.get() + 1) + ": " + cause);
  }
}
