package meb.teach.task;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import meb.model.BroadcastTree;

/**
 * A step to work out by hand. It always asks for a number, so that it cannot be guessed.
 *
 * @param working the right answer's arithmetic, in sentences; {@code tables} go with it
 */
public record Task(
    String ask,
    BroadcastTree before,
    List<Blank> blanks,
    List<String> working,
    List<SumTable> tables,
    BroadcastTree after) {
  /** The first blank that is wrong, and the arithmetic for what it holds. */
  public record Mistake(int blank, String arithmetic) {}

  /** Empty if all is right; an {@link InputException} if a text cannot be read. */
  public Optional<Mistake> check(List<String> typed) {
    List<Double> given =
        IntStream.range(0, blanks.size())
            .mapToObj(place -> blanks.get(place).read(typed.get(place), before.network()))
            .toList();
    return IntStream.range(0, blanks.size())
        .filter(place -> !blanks.get(place).accepts(given.get(place)))
        .mapToObj(place -> new Mistake(place, blanks.get(place).objection().apply(given)))
        .findFirst();
  }

  /** What to type into each blank. */
  public List<String> solution() {
    return blanks.stream().map(blank -> blank.solution(before.network())).toList();
  }
}
