package meb.draw;

import meb.model.Bounds;
import meb.radio.PlanImage;

/** Something to draw on, in pixels from its top left corner. */
public interface Surface {
  /** Which part of a text lies at the given x. */
  enum Align {
    LEFT,
    CENTRE,
    RIGHT
  }

  void fillRect(double x, double y, double width, double height, Colour colour);

  void fillCircle(double x, double y, double radius, Colour colour);

  void strokeCircle(double x, double y, double radius, double thickness, Colour colour);

  void line(double x1, double y1, double x2, double y2, double thickness, Colour colour);

  void polyline(double[] xs, double[] ys, double thickness, Colour colour);

  void fillPolygon(double[] xs, double[] ys, Colour colour);

  /** Draws one line of text with its baseline at {@code y}. */
  void text(String text, double x, double y, double size, Align align, Colour colour);

  /** Stretches a picture over the rectangle. */
  void image(PlanImage image, Bounds place, double opacity);
}
