package meb.draw;

import java.util.List;
import meb.model.Bounds;

/** Pictures of one network on a page, two to a row and at one scale. */
public record SideBySide(List<Picture> pictures) implements Page {
  private static final int COLUMNS = 2;

  /**
   * Less than the page's own, so that the headings fit; more than a half, so that ids can be read.
   */
  private static final double ZOOM = 0.7;

  private List<PicturePage> pages() {
    Bounds extent = PicturePage.extentOf(pictures);
    return pictures.stream().map(picture -> new PicturePage(picture, extent)).toList();
  }

  private int rows() {
    return (pictures.size() + COLUMNS - 1) / COLUMNS;
  }

  @Override
  public double pageHeight(double width) {
    return Math.rint(rows() * ZOOM * pages().get(0).pageHeight(width / COLUMNS / ZOOM));
  }

  @Override
  public void draw(Surface surface, Theme theme, double width, double height) {
    surface.fillRect(0, 0, width, height, theme.colour(ColourRole.PAPER));
    double cellWidth = width / COLUMNS;
    double cellHeight = height / rows();
    List<PicturePage> pages = pages();
    for (int index = 0; index < pages.size(); index++) {
      int row = index / COLUMNS;
      pages
          .get(index)
          .draw(
              new ZoomedSurface(surface, ZOOM, index % COLUMNS * cellWidth, row * cellHeight, 1),
              theme,
              cellWidth / ZOOM,
              cellHeight / ZOOM);
    }
    surface.line(cellWidth, 0, cellWidth, height, 1, theme.colour(ColourRole.GRID));
  }
}
