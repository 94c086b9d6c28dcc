package meb.draw;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * 256 colours for a GIF: the theme's inks, thinned on paper and on a disc. One palette for all
 * frames keeps them from flickering.
 */
final class Palette {
  private static final List<ColourRole> ROLES =
      List.of(
          ColourRole.TEXT,
          ColourRole.MUTED,
          ColourRole.NODE,
          ColourRole.LINK,
          ColourRole.SOURCE,
          ColourRole.CUT_OFF,
          ColourRole.NEW_LINK,
          ColourRole.DEAD);
  private static final double[] STRENGTHS = {0.09, 0.17, 0.25, 0.35, 0.5, 0.65, 0.82, 1};

  private final int[] colours;
  private final Map<Integer, Byte> nearest = new HashMap<>();

  Palette(Theme theme) {
    int paper = theme.colour(ColourRole.PAPER).rgb();
    int disc = theme.colour(ColourRole.DISC).rgb();
    IntStream.Builder all = IntStream.builder().add(theme.colour(ColourRole.GRID).rgb());
    for (int layers = 0; layers < 24; layers++) {
      all.add(mix(paper, disc, 1 - Math.pow(0.91, layers)));
    }
    for (double ground : new double[] {0, 0.09, 0.25}) {
      for (ColourRole colourRole : ROLES) {
        Arrays.stream(STRENGTHS)
            .forEach(
                strength ->
                    all.add(
                        mix(mix(paper, disc, ground), theme.colour(colourRole).rgb(), strength)));
      }
    }
    colours = Arrays.copyOf(all.build().toArray(), 256);
  }

  private static int mix(int under, int over, double strength) {
    return new Colour(over, strength).over(new Colour(under, 1)).rgb();
  }

  BufferedImage reduce(BufferedImage image) {
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    byte[] indices = new byte[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      indices[i] =
          i > 0 && pixels[i] == pixels[i - 1]
              ? indices[i - 1]
              : nearest.computeIfAbsent(pixels[i], this::findNearest);
    }
    BufferedImage reduced =
        new BufferedImage(
            image.getWidth(),
            image.getHeight(),
            BufferedImage.TYPE_BYTE_INDEXED,
            new IndexColorModel(8, colours.length, colours, 0, false, -1, DataBuffer.TYPE_BYTE));
    reduced.getRaster().setDataElements(0, 0, image.getWidth(), image.getHeight(), indices);
    return reduced;
  }

  private byte findNearest(int rgb) {
    int best = 0;
    for (int index = 1; index < colours.length; index++) {
      best = gap(rgb, colours[index]) < gap(rgb, colours[best]) ? index : best;
    }
    return (byte) best;
  }

  private static double gap(int one, int other) {
    return new Colour(one, 1).distance(new Colour(other, 1));
  }
}
