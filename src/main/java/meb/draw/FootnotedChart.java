package meb.draw;

/** A chart with a line below it that must go wherever the chart goes. */
public record FootnotedChart(Drawing chart, String footnote) implements Drawing {
  public static final double FOOTNOTE_HEIGHT = 20;

  @Override
  public void draw(Surface surface, Theme theme, double width, double height) {
    surface.fillRect(0, 0, width, height, theme.colour(ColourRole.PAPER));
    chart.draw(surface, theme, width, height - FOOTNOTE_HEIGHT);
    surface.text(
        footnote, 0, height - 4, Plot.TEXT_SIZE, Surface.Align.LEFT, theme.colour(ColourRole.TEXT));
  }

  @Override
  public double leastHeight() {
    return chart.leastHeight() + FOOTNOTE_HEIGHT;
  }
}
