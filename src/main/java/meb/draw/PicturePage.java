package meb.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.model.Bounds;
import meb.model.Link;
import meb.model.Network;
import meb.radio.Features;
import meb.radio.Units;
import meb.radio.Walls;
import meb.text.Figures;
import meb.variant.ProblemText;

/**
 * A picture with a heading, for a file.
 *
 * @param extent the part of the plane that it shows
 */
record PicturePage(Picture picture, Bounds extent) implements Page {
  private static final double TITLE_HEIGHT = 40;
  private static final double CAPTION_HEIGHT = 20;
  private static final double MARGIN = 14;

  static PicturePage of(Picture picture) {
    return new PicturePage(picture, extentOf(List.of(picture)));
  }

  /** Around every node and every disc of these pictures. */
  static Bounds extentOf(List<Picture> pictures) {
    return pictures.stream().flatMap(PicturePage::parts).reduce(PicturePage::union).orElseThrow();
  }

  private static Stream<Bounds> parts(Picture picture) {
    Network network = picture.tree().network();
    Stream.Builder<Bounds> parts = Stream.<Bounds>builder().add(Features.extent(network));
    // Among walls, the building is the frame.
    if (picture.showsDiscs() && Walls.of(network).isEmpty()) {
      IntStream.range(0, network.size())
          .forEach(node -> parts.add(disc(network, node, picture.tree().radius(node))));
      picture
          .emphasis()
          .growing()
          .ifPresent(
              growing -> {
                Link link = growing.link();
                parts.add(
                    disc(network, link.parent(), network.distance(link.parent(), link.child())));
              });
    }
    for (Mark mark : picture.emphasis().marks()) {
      if (mark instanceof Mark.Circle circle && network.table().isEmpty()) {
        parts.add(disc(circle.x(), circle.y(), circle.radius()));
      }
    }
    return parts.build().filter(part -> Double.isFinite(part.diagonal()));
  }

  private static Bounds disc(Network network, int node, double radius) {
    return disc(network.node(node).x(), network.node(node).y(), radius);
  }

  private static Bounds disc(double x, double y, double radius) {
    return new Bounds(x, y, x, y).grown(radius);
  }

  private static Bounds union(Bounds one, Bounds other) {
    return new Bounds(
        Math.min(one.minX(), other.minX()),
        Math.min(one.minY(), other.minY()),
        Math.max(one.maxX(), other.maxX()),
        Math.max(one.maxY(), other.maxY()));
  }

  /** A height that suits the extent's shape. */
  @Override
  public double pageHeight(double width) {
    double aspect = extent.width() > 0 ? extent.height() / extent.width() : 1;
    return Math.rint(0.9 * width * Math.max(0.4, Math.min(1.3, aspect)))
        + header()
        + Picture.FOOTER;
  }

  @Override
  public void draw(Surface surface, Theme theme, double width, double height) {
    Viewport viewport = Viewport.fitting(extent, width, height - Picture.FOOTER - header());
    picture.draw(
        surface, theme, viewport.resized(width, height - Picture.FOOTER).panned(0, header() / 2));
    surface.fillRect(0, 0, width, header(), theme.colour(ColourRole.PAPER));
    surface.line(0, header(), width, header(), 1, theme.colour(ColourRole.GRID));

    Colour muted = theme.colour(ColourRole.MUTED);
    double room = width - 2 * MARGIN;
    String name = Typeface.fitted(picture.tree().network().name(), 16, 0.4 * room);
    surface.text(name, MARGIN, 26, 16, Surface.Align.LEFT, theme.colour(ColourRole.TEXT));
    String facts = facts();
    double size = sizeToFit(facts, room - Typeface.width(name, 16) - MARGIN);
    surface.text(facts, width - MARGIN, 26, size, Surface.Align.RIGHT, muted);
    if (!picture.caption().isEmpty()) {
      size = sizeToFit(picture.caption(), room);
      surface.text(picture.caption(), MARGIN, 48, size, Surface.Align.LEFT, muted);
    }
  }

  private static double sizeToFit(String text, double room) {
    return Math.min(14, room / Typeface.width(text, 1));
  }

  private double header() {
    return TITLE_HEIGHT + (picture.caption().isEmpty() ? 0 : CAPTION_HEIGHT);
  }

  private String facts() {
    Network network = picture.tree().network();
    List<String> parts =
        new ArrayList<>(
            List.of(Figures.count(network.livingCount(), "node"), ProblemText.pricing(network)));
    parts.addAll(ProblemText.variants(network));
    return String.join(", ", parts)
        + ", energy "
        + Units.of(network).energy(picture.emphasis().energy().orElse(picture.tree().energy()));
  }
}
