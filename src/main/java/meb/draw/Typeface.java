package meb.draw;

import java.net.URL;
import java.util.Objects;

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
  static double width(String text, double size) {
    return size * text.codePoints().mapToDouble(Typeface::advance).sum();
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
