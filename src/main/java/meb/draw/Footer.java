package meb.draw;

import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import meb.draw.Glyphs.Role;
import meb.model.Network;
import meb.radio.Units;
import meb.radio.Walls;
import meb.text.Figures;

/** The strip below a network: a legend of what is on show, and a scale bar. */
final class Footer {
  private static final double TEXT_SIZE = 12;
  private static final double MARGIN = 14;
  private static final double LONGEST_BAR = 110;

  private final Surface surface;
  private final Theme theme;
  private final Viewport viewport;
  private final Glyphs glyphs;
  private final double middle;
  private double left = MARGIN;
  private double right;

  Footer(Surface surface, Theme theme, Viewport viewport) {
    this.surface = surface;
    this.theme = theme;
    this.viewport = viewport;
    glyphs = new Glyphs(surface, theme);
    middle = viewport.height() + Picture.FOOTER / 2;
    right = viewport.width() - MARGIN;
  }

  void paint(Picture picture) {
    surface.fillRect(
        0, viewport.height(), viewport.width(), Picture.FOOTER, theme.colour(ColourRole.PAPER));
    surface.fillRect(0, viewport.height(), viewport.width(), 1, theme.colour(ColourRole.GRID));
    Network network = picture.tree().network();
    if (network.table().isPresent()) {
      remark("Layout only: costs come from a table");
    } else {
      scaleBar(Units.of(network));
      if (network.hasHeights()) {
        remark("From above; heights count");
      }
    }
    if (CostLabels.asksForCosts(picture)) {
      remark(
          picture.layers().contains(Layer.PAIR_COSTS) && !CostLabels.showsPairs(picture)
              ? "Costs; of all pairs only up to " + CostLabels.MOST_NODES_FOR_PAIRS + " nodes"
              : Units.of(network).energyTitle("Numbers on links are costs"));
    }
    Set<Role> roles =
        IntStream.range(0, network.size())
            .mapToObj(node -> Role.of(picture.tree(), node))
            .collect(Collectors.toSet());
    node("Source", Role.SOURCE);
    node("Transmits", Role.TRANSMITTER);
    node("Listens", Role.LISTENER);
    if (network.isMulticast()) {
      entry("Receiver", x -> glyphs.receiver(x + 2, middle, 2.5));
    }
    ifAny("Cut off", Role.CUT_OFF, roles);
    ifAny("Out of reach", Role.OUT_OF_REACH, roles);
    ifAny("Not needed", Role.IDLE, roles);
    ifAny("Dead", Role.DEAD, roles);
    if (picture.emphasis().hasLinks()) {
      link(picture.emphasis().meaning(), 2.8, theme.colour(picture.emphasis().linkColour()));
    }
    picture.emphasis().keys().forEach(this::key);
    if (picture.emphasis().marks().stream().anyMatch(Mark.Charge.class::isInstance)) {
      entry(
          "Charge left",
          x -> {
            surface.fillRect(x - 9, middle - 3.5, 18, 7, theme.colour(ColourRole.MUTED));
            surface.fillRect(x - 8, middle - 2.5, 16, 5, theme.colour(ColourRole.PAPER));
            surface.fillRect(x - 8, middle - 2.5, 11, 5, theme.colour(ColourRole.SKY));
          });
    }
    if (!Walls.of(network).isEmpty()) {
      entry(
          "Wall",
          x -> surface.line(x - 8, middle, x + 9, middle, 3, theme.colour(ColourRole.BROWN)));
    }
    if (picture.showsDiscs()) {
      entry(
          "Range",
          x -> {
            surface.fillCircle(x, middle, 8, theme.colour(ColourRole.DISC).faded(0.15));
            surface.strokeCircle(x, middle, 8, 1, theme.colour(ColourRole.DISC).faded(0.6));
          });
    }
    if (picture.layers().contains(Layer.LINKS)) {
      link("Sets the range", 2, theme.colour(ColourRole.LINK));
      link("Free ride", 1, theme.colour(ColourRole.LINK).faded(0.5));
    }
  }

  private void key(Emphasis.Key key) {
    Colour colour = theme.colour(key.colourRole());
    entry(
        key.label(),
        x -> {
          switch (key.symbol()) {
            case PATCH -> surface.fillCircle(x, middle, 8, colour.faded(0.45));
            case RING -> surface.strokeCircle(x, middle, 7, 2.2, colour);
            case DASHES ->
                IntStream.of(-9, -2, 5)
                    .forEach(
                        start ->
                            surface.line(x + start, middle, x + start + 4, middle, 1.8, colour));
          }
        });
  }

  private void ifAny(String label, Role role, Set<Role> shown) {
    if (shown.contains(role)) {
      node(label, role);
    }
  }

  private void node(String label, Role role) {
    entry(label, x -> glyphs.node(role, x + 2, middle, role == Role.SOURCE ? 3 : 5, 1));
  }

  private void link(String label, double thickness, Colour colour) {
    entry(
        label,
        x -> {
          surface.line(x - 9, middle, x + 2, middle, thickness, colour);
          glyphs.arrowhead(x + 10, middle, 1, 0, 8, colour);
        });
  }

  /** Adds an entry if there is room for it. */
  private void entry(String label, DoubleConsumer drawMarkAt) {
    double end = left + 24 + Typeface.width(label, TEXT_SIZE);
    if (end < right) {
      drawMarkAt.accept(left + 9);
      text(label, left + 24, Surface.Align.LEFT);
      left = end + 14;
    }
  }

  private void scaleBar(Units units) {
    double length = Axis.roundDown(LONGEST_BAR / viewport.scale());
    double start = right - length * viewport.scale();
    surface.polyline(
        new double[] {start, start, right, right},
        new double[] {middle - 4, middle + 3, middle + 3, middle - 4},
        1.4,
        theme.colour(ColourRole.MUTED));
    String label = units.length(Figures.significant(length, 3));
    right = start - 7;
    remark(label);
  }

  private void remark(String label) {
    text(label, right, Surface.Align.RIGHT);
    right -= Typeface.width(label, TEXT_SIZE) + 14;
  }

  private void text(String label, double x, Surface.Align align) {
    surface.text(label, x, middle + 4, TEXT_SIZE, align, theme.colour(ColourRole.MUTED));
  }
}
