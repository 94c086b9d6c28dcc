package meb.draw;

import java.net.URL;
import java.util.Objects;
import meb.text.Figures;

/** Inter, which is bundled so that text looks the same everywhere. */
public final class Typeface {
  public static final String FAMILY = "Inter";

  private Typeface() {}

  /** The font file of a style such as "Regular" or "Bold". */
  public static URL file(String style) {
    String path = "/com/formdev/flatlaf/fonts/inter/Inter-" + style + ".otf";
    return Objects.requireNonNull(Typeface.class.getResource(path), path);
  }

  /** A close guess at a text's width; an SVG file is laid out without any font at hand. */
  public static double width(String text, double size) {
    return size * text.codePoints().mapToDouble(Typeface::advance).sum();
  }

  /** The text, cut to what fits into {@code room} pixels. */
  static String fitted(String text, double size, double room) {
    int length = Math.min(text.length(), (int) room) + 1;
    while (length > 1 && width(Figures.shortened(text, length), size) > room) {
      length--;
    }
    return Figures.shortened(text, length);
  }

  private static double advance(int character) {
    if (" .,:;'!iljtfrI()".indexOf(character) >= 0) {
      return 0.31;
    }
    if (character > 0x2E80 || "mwMW%".indexOf(character) >= 0) {
      return 0.9;
    }
    return Character.isLowerCase(character) ? 0.58 : 0.64;
  }
}
