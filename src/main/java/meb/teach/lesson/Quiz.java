package meb.teach.lesson;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import meb.model.Energies;
import meb.model.InputException;

/**
 * A question with its answer worked out.
 *
 * @param answer a number, an energy to reach, a node's index, or the winning value of the options
 * @param solution the answer in words
 */
public record Quiz(
    Lesson.Kind kind,
    String ask,
    String hint,
    List<Choice> choices,
    double answer,
    String solution) {
  /** A typed number may be rounded this much. */
  private static final double TOLERANCE = 0.01;

  /** An option and its value. */
  public record Choice(String label, double value) {}

  static Quiz of(Lesson.Question question, AnswerExpressions queries) {
    if (question.ask() == null) {
      throw new InputException("the question has nothing to ask");
    }
    String ask = queries.fill(question.ask());
    String hint = queries.fill(Objects.requireNonNullElse(question.hint(), ""));
    Lesson.Kind kind = question.kind();
    if (kind == Lesson.Kind.LEAST || kind == Lesson.Kind.MOST) {
      List<Choice> choices =
          Objects.requireNonNullElse(question.options(), List.<Lesson.Option>of()).stream()
              .map(
                  option ->
                      new Choice(queries.fill(option.label()), queries.number(option.value())))
              .toList();
      Comparator<Choice> order = Comparator.comparingDouble(Choice::value);
      Choice best =
          choices.stream()
              .min(kind == Lesson.Kind.LEAST ? order : order.reversed())
              .orElseThrow(() -> new InputException("the question has no options"));
      return new Quiz(kind, ask, hint, choices, best.value, best.label);
    }
    if (question.answer() == null) {
      throw new InputException("the question has no answer query");
    }
    double answer =
        kind == Lesson.Kind.NODE
            ? queries.node(question.answer())
            : queries.number(question.answer());
    return new Quiz(
        kind, ask, hint, List.of(), answer, queries.fill("{" + question.answer() + "}"));
  }

  /**
   * Takes a typed number, a node's index, an option's value, or the energy of a tree that spans.
   */
  public boolean accepts(double given) {
    return switch (kind) {
      case TASK -> throw new IllegalStateException("A task checks its own blanks");
      case NUMBER -> Math.abs(given - answer) <= TOLERANCE * Math.abs(answer);
      case RANGES -> !Energies.lower(answer, given);
      case NODE, LEAST, MOST -> Math.abs(given - answer) <= Energies.TOLERANCE * Math.abs(answer);
    };
  }
}
