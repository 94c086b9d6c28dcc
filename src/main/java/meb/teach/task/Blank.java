package meb.teach.task;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import meb.model.InputException;
import meb.model.Network;
import meb.text.TypedNumber;

/**
 * One thing that a student fills in.
 *
 * @param answer the number, or the node's index
 * @param objection the arithmetic for a wrong value, given all values; earlier ones are right
 */
public record Blank(
    String label, Kind kind, double answer, Function<List<Double>, String> objection) {
  /** What goes into it. */
  public enum Kind {
    NUMBER,
    NODE
  }

  /** A number that is not whole may be rounded this much. */
  private static final double ROUNDING = 0.005;

  boolean accepts(double given) {
    boolean whole = Math.abs(answer - Math.rint(answer)) < 1e-6;
    return Math.abs(given - answer) <= (whole ? 1e-6 : ROUNDING * Math.abs(answer));
  }

  /** As one would type it. */
  public String solution(Network network) {
    return switch (kind) {
      case NUMBER -> Sums.number(answer);
      case NODE -> network.node((int) answer).id();
    };
  }

  double read(String typed, Network network) {
    String text = typed.strip();
    if (text.isEmpty()) {
      throw new InputException("“" + label + "” is still empty");
    }
    return switch (kind) {
      case NUMBER ->
          TypedNumber.parse(text, this::accepts)
              .orElseThrow(() -> new InputException("“" + label + "” takes a number"));
      case NODE ->
          IntStream.concat(
                  network.living().filter(node -> network.node(node).id().equals(text)),
                  network.living().filter(node -> network.node(node).id().equalsIgnoreCase(text)))
              .findFirst()
              .orElseThrow(
                  () -> new InputException("“" + label + "” takes the name of a living node"));
    };
  }
}
