package meb.teach.lesson;

import java.util.List;
import meb.draw.Colour;
import meb.draw.ColourRole;
import meb.draw.Drawing;
import meb.draw.Surface;
import meb.draw.Theme;
import meb.teach.task.Sums;

/** The tree of a branch and bound's subproblems, from left to right, each with its bound. */
public record GroupDiagram(Box root, double best) implements Drawing {
  private static final double ROW = 42;
  private static final double BOX_HEIGHT = 35;
  private static final double GAP = 16;
  private static final double HEADING = 24;

  /** What has become of a group. */
  public enum State {
    OPEN,
    SPLIT,
    DROPPED,
    BEST
  }

  /** A group of trees, and those that it was split into. */
  public record Box(String name, double bound, State state, boolean current, List<Box> parts) {
    int rows() {
      return Math.max(1, parts.stream().mapToInt(Box::rows).sum());
    }

    int columns() {
      return 1 + parts.stream().mapToInt(Box::columns).max().orElse(0);
    }
  }

  public double height() {
    return HEADING + ROW * root.rows();
  }

  @Override
  public void draw(Surface surface, Theme theme, double width, double height) {
    surface.text(
        "Groups of trees. To beat: " + Sums.number(best),
        0,
        14,
        13,
        Surface.Align.LEFT,
        theme.colour(ColourRole.TEXT));
    // Room for three columns from the start, so that boxes keep their size as they are split.
    draw(root, surface, theme, 1, HEADING, (width + GAP - 2) / Math.max(3, root.columns()) - GAP);
  }

  private static void draw(
      Box box, Surface surface, Theme theme, double left, double top, double width) {
    double middle = top + ROW * box.rows() / 2;
    double partTop = top;
    for (Box part : box.parts) {
      double partMiddle = partTop + ROW * part.rows() / 2;
      double bend = left + width + GAP / 2;
      surface.polyline(
          new double[] {left + width, bend, bend, left + width + GAP},
          new double[] {middle, middle, partMiddle, partMiddle},
          1,
          theme.colour(ColourRole.MUTED));
      draw(part, surface, theme, left + width + GAP, partTop, width);
      partTop += ROW * part.rows();
    }
    Colour colour =
        theme.colour(
            switch (box.state) {
              case OPEN, SPLIT -> ColourRole.NODE;
              case DROPPED -> ColourRole.DEAD;
              case BEST -> ColourRole.NEW_LINK;
            });
    String verdict =
        switch (box.state) {
          case OPEN, SPLIT -> "bound %s";
          case DROPPED -> "%s: dropped";
          case BEST -> "%s: best tree";
        };
    double y1 = middle - BOX_HEIGHT / 2;
    double y2 = middle + BOX_HEIGHT / 2;
    surface.fillRect(left, y1, width, BOX_HEIGHT, colour.faded(0.12));
    surface.polyline(
        new double[] {left, left + width, left + width, left, left},
        new double[] {y1, y1, y2, y2, y1},
        box.current ? 2.5 : 1,
        box.current ? theme.colour(ColourRole.TEXT) : colour);
    Colour text = theme.colour(box.state == State.DROPPED ? ColourRole.MUTED : ColourRole.TEXT);
    surface.text(box.name, left + width / 2, middle - 3, 12.5, Surface.Align.CENTRE, text);
    surface.text(
        verdict.formatted(Sums.number(box.bound)),
        left + width / 2,
        middle + 12,
        12.5,
        Surface.Align.CENTRE,
        text);
  }
}
