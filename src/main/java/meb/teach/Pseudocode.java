package meb.teach;

import java.util.List;

/** An algorithm's loop in a few lines of pseudocode. */
public record Pseudocode(String title, List<String> lines) {
  /** The first line is the title. */
  static Pseudocode parse(String text) {
    List<String> all = text.lines().toList();
    return new Pseudocode(all.get(0), all.subList(1, all.size()));
  }
}
