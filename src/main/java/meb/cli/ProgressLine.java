package meb.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.function.Supplier;

/** One line that rewrites itself on a terminal. Pipes and files never see it. */
final class ProgressLine implements AutoCloseable {
  private static final long INTERVAL_NANOS = 250_000_000;

  private final PrintWriter err;
  private final boolean onTerminal = isTerminal();
  private long lastShown = System.nanoTime();
  private int width;

  ProgressLine(PrintWriter err) {
    this.err = err;
  }

  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    Console console = System.console();
    if (console == null) {
      return false;
    }
    try {
      // Java 22 to 24 have a console even in a pipe, and this method to tell.
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  void update(Supplier<String> text) {
    if (onTerminal && System.nanoTime() - lastShown > INTERVAL_NANOS) {
      lastShown = System.nanoTime();
      show(text.get());
    }
  }

  private void show(String text) {
    err.print("\r" + text + " ".repeat(Math.max(0, width - text.length())) + "\r");
    err.flush();
    width = text.length();
  }

  @Override
  public void close() {
    if (width > 0) {
      show("");
    }
  }
}
