package meb.teach.task;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;

/** Collects a task's blanks, so that most objections need look only at their own value. */
final class Blanks {
  private final List<Blank> all = new ArrayList<>();

  Blanks number(String label, double answer, DoubleFunction<String> objection) {
    int place = all.size();
    return add(
        new Blank(label, Blank.Kind.NUMBER, answer, given -> objection.apply(given.get(place))));
  }

  Blanks node(String label, int answer, IntFunction<String> objection) {
    int place = all.size();
    return add(
        new Blank(
            label, Blank.Kind.NODE, answer, given -> objection.apply(given.get(place).intValue())));
  }

  Blanks add(Blank blank) {
    all.add(blank);
    return this;
  }

  List<Blank> list() {
    return List.copyOf(all);
  }
}
