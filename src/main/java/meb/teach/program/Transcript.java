package meb.teach.program;

import static meb.model.BroadcastTree.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import meb.model.BroadcastTree;
import meb.model.InputException;
import meb.model.Network;
import meb.text.Figures;

/** The steps that a program has printed, and how it ended. One thread writes while others read. */
final class Transcript {
  private static final int LONGEST_SENTENCE = 500;
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private final Network network;
  private final List<Line> lines = new ArrayList<>();
  private Optional<Line> lastWhole = Optional.empty();
  private Optional<InputException> failure = Optional.empty();
  private boolean ended;

  /** Only the writer knows this. */
  private String lastParents = "";

  /**
   * A step. Its parents are packed, since there may be many thousands of steps.
   *
   * @param nanos since the program was started
   */
  @SuppressWarnings("ArrayRecordComponent") // It is neither compared nor changed.
  record Line(int number, short[] parents, String sentence, long nanos) {
    BroadcastTree treeOn(Network network) {
      return BroadcastTree.of(
          network, IntStream.range(0, parents.length).map(node -> parents[node]).toArray());
    }
  }

  Transcript(Network network) {
    this.network = network;
  }

  static Transcript empty(Network network) {
    Transcript transcript = new Transcript(network);
    transcript.end(Optional.empty());
    return transcript;
  }

  /** Takes a printed line; an {@link InputException} says why it is no step. */
  void add(int number, String text, long nanos) {
    if (text.isBlank()) {
      return;
    }
    String[] sides = text.split("#", 2);
    String sentence = sides.length > 1 ? sides[1].strip() : "";
    sentence = sentence.substring(0, Math.min(sentence.length(), LONGEST_SENTENCE));
    if (last().isPresent() && (sides[0].isBlank() || sides[0].equals(lastParents))) {
      // A loop that prints one tree for ever should soon reach the limit of lines.
      append(new Line(number, unchanged(), sentence, nanos), endsWhole());
    } else {
      Line line =
          new Line(
              number,
              sides[0].isBlank() ? unchanged() : parents(SPACES.split(sides[0].strip(), -1)),
              sentence,
              nanos);
      append(line, line.treeOn(network).spans());
      lastParents = sides[0];
    }
  }

  private synchronized boolean endsWhole() {
    return lastWhole.isPresent() && lastWhole.get().number == lines.get(lines.size() - 1).number;
  }

  private synchronized void append(Line line, boolean whole) {
    if (!ended) {
      lines.add(line);
      lastWhole = whole ? Optional.of(line) : lastWhole;
      notifyAll();
    }
  }

  private short[] unchanged() {
    return last()
        .map(Line::parents)
        .orElseGet(
            () -> {
              short[] none = new short[network.size()];
              Arrays.fill(none, (short) NONE);
              return none;
            });
  }

  private short[] parents(String[] words) {
    short[] parents = new short[words.length];
    for (int node = 0; node < words.length; node++) {
      parents[node] = index(words[node]);
    }
    if (words.length != network.size()) {
      throw new InputException(
          "it has %s, but there are %s"
              .formatted(
                  Figures.count(words.length, "parent"), Figures.count(network.size(), "node")));
    }
    return parents;
  }

  private short index(String word) {
    int index;
    try {
      index = Integer.parseInt(word);
    } catch (NumberFormatException notWhole) {
      index = network.size();
    }
    if (index < NONE || index >= network.size()) {
      throw new InputException(
          "'%s' is no parent; print indices from 0 to %d, or -1, and anything else to standard error"
              .formatted(Figures.shortened(word, 30), network.size() - 1));
    }
    return (short) index;
  }

  synchronized Optional<Line> last() {
    return lines.isEmpty() ? Optional.empty() : Optional.of(lines.get(lines.size() - 1));
  }

  /** Makes the last whole tree the last step; returns whether there is one. */
  synchronized boolean fallBackToWholeTree() {
    lastWhole
        .filter(whole -> !endsWhole())
        .ifPresent(
            whole ->
                append(
                    new Line(
                        whole.number,
                        whole.parents,
                        "The program was stopped. Its last whole tree is that of line "
                            + whole.number
                            + ".",
                        0),
                    true));
    return lastWhole.isPresent();
  }

  synchronized void end(Optional<InputException> problem) {
    failure = problem;
    ended = true;
    notifyAll();
  }

  /** The step of that index, waiting a little if it may still come. */
  synchronized Optional<Line> await(int index, long millis) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    while (index >= lines.size() && !ended && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    return index < lines.size() ? Optional.of(lines.get(index)) : Optional.empty();
  }

  synchronized int size() {
    return lines.size();
  }

  synchronized boolean endsAt(int steps) {
    return ended && steps == lines.size();
  }

  synchronized Optional<InputException> failure() {
    return failure;
  }
}
