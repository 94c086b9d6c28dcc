package meb.draw;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import meb.radio.PlanImage;

/** Turns a plan of dark lines on white into light lines on the dark theme's paper. */
final class PlanNegatives {
  /** A darker picture is no drawing on paper, but perhaps a photograph. */
  private static final double LEAST_MEAN_LIGHTNESS = 190;

  /** It is made while the window waits, and must stay below {@link PlanImage#MAX_BYTES}. */
  private static final int LONGEST_SIDE = 2_500;

  private static final Map<PlanImage, Optional<PlanImage>> MADE =
      Collections.synchronizedMap(new WeakHashMap<>());

  private PlanNegatives() {}

  /** Empty unless the plan is mostly white. */
  static Optional<PlanImage> of(PlanImage plan) {
    return MADE.computeIfAbsent(plan, PlanNegatives::make);
  }

  private static Optional<PlanImage> make(PlanImage plan) {
    BufferedImage onWhite = onWhite(plan.pixels());
    int width = onWhite.getWidth();
    int height = onWhite.getHeight();
    int[] pixels = onWhite.getRGB(0, 0, width, height, null, 0, width);
    if (Arrays.stream(pixels).map(PlanNegatives::lightness).average().orElse(0)
        < LEAST_MEAN_LIGHTNESS) {
      return Optional.empty();
    }
    // The ink becomes opacity, so that whatever was white lets the paper through.
    Arrays.setAll(pixels, i -> (255 - lightness(pixels[i])) << 24 | 0xFFFFFF);
    BufferedImage negative = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    negative.setRGB(0, 0, width, height, pixels, 0, width);
    return Optional.of(new PlanImage(Exports.png(negative)));
  }

  private static BufferedImage onWhite(BufferedImage plan) {
    double scale = Math.min(1, (double) LONGEST_SIDE / Math.max(plan.getWidth(), plan.getHeight()));
    int width = (int) Math.ceil(scale * plan.getWidth());
    int height = (int) Math.ceil(scale * plan.getHeight());
    BufferedImage copy = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = copy.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.drawImage(plan, 0, 0, width, height, Color.WHITE, null);
    graphics.dispose();
    return copy;
  }

  private static int lightness(int rgb) {
    return ((rgb >> 16 & 0xFF) + (rgb >> 8 & 0xFF) + (rgb & 0xFF)) / 3;
  }
}
