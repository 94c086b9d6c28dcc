package meb.draw;

/** A drawing that can stand alone in a file. */
public interface Page extends Drawing {
  double pageHeight(double width);

  /** A chart with a margin, and with type as large as it is in the window. */
  static Page ofChart(Drawing chart) {
    return new Page() {
      private static final double MARGIN = 12;
      private static final double ZOOM = 1.6;

      @Override
      public double pageHeight(double width) {
        return Math.rint(Math.max(0.6 * width, ZOOM * chart.leastHeight() + 2 * MARGIN));
      }

      @Override
      public void draw(Surface surface, Theme theme, double width, double height) {
        surface.fillRect(0, 0, width, height, theme.colour(ColourRole.PAPER));
        chart.draw(
            new ZoomedSurface(surface, ZOOM, MARGIN, 1),
            theme,
            (width - 2 * MARGIN) / ZOOM,
            (height - 2 * MARGIN) / ZOOM);
      }
    };
  }
}
