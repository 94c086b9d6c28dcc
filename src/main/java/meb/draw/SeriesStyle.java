package meb.draw;

import java.util.List;
import meb.text.Figures;

/** The colour and the mark of a chart's series. They differ in both, never in colour alone. */
public record SeriesStyle(int index) {
  private static final List<ColourRole> COLOURS =
      List.of(
          ColourRole.NODE,
          ColourRole.BROWN,
          ColourRole.SKY,
          ColourRole.TEXT,
          ColourRole.CUT_OFF,
          ColourRole.SOURCE,
          ColourRole.DEAD);

  public Colour colour(Theme theme) {
    return theme.colour(COLOURS.get(index % COLOURS.size()));
  }

  public void mark(Surface surface, Theme theme, double x, double y) {
    Glyphs glyphs = new Glyphs(surface, theme);
    Colour colour = colour(theme);
    switch (index % 5) {
      case 0 -> surface.fillCircle(x, y, 4, colour);
      case 1 -> glyphs.diamond(x, y, 5.2, colour);
      case 2 -> surface.fillRect(x - 3.6, y - 3.6, 7.2, 7.2, colour);
      case 3 -> glyphs.arrowhead(x, y - 6, 0, -1, 10.5, colour);
      default -> glyphs.cross(x, y, 4, colour);
    }
  }

  Plot.Key key(Surface surface, Theme theme, String name) {
    return new Plot.Key(Figures.shortened(name, 48), (x, y) -> mark(surface, theme, x, y));
  }
}
