package meb.io.interpret;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What the user is told about a reading, the most pressing first. A flag stands in parentheses. */
final class Notes {
  private final List<String> warnings = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  /** Something was left out, or guessed. */
  void warn(String sentence) {
    warnings.add(sentence);
  }

  void remark(String sentence) {
    remarks.add(sentence);
  }

  List<String> all() {
    return Stream.concat(warnings.stream(), remarks.stream()).distinct().toList();
  }
}
