package meb.io.format;

import java.util.List;
import java.util.stream.Collectors;
import meb.text.Figures;

/** Lists things in a notice. */
public final class Names {
  private static final int MOST = 8;

  private Names() {}

  /** "a, b, c and 12 more". */
  public static String some(List<String> names) {
    return names.stream()
            .limit(MOST)
            .map(name -> Figures.shortened(name, 40))
            .collect(Collectors.joining(", "))
        + (names.size() > MOST ? " and " + Figures.whole(names.size() - MOST) + " more" : "");
  }

  /** "line 3", or "lines 3, 8". */
  public static String lines(List<Integer> lines) {
    return (lines.size() == 1 ? "line " : "lines ")
        + some(lines.stream().map(String::valueOf).toList());
  }
}
