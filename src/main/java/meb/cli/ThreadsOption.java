package meb.cli;

import meb.model.InputException;
import picocli.CommandLine.Option;

/** How much of the machine to use. */
final class ThreadsOption {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many cores to use (default: all).")
  private int threads = Runtime.getRuntime().availableProcessors();

  int count() {
    if (threads < 1) {
      throw new InputException("--threads must be 1 or more, not " + threads);
    }
    return threads;
  }
}
