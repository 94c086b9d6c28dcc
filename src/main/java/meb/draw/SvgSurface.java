package meb.draw;

import java.util.Base64;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import meb.model.Bounds;
import meb.radio.PlanImage;
import meb.text.Figures;
import meb.text.Markup;

/** Writes SVG. */
final class SvgSurface implements Surface {
  private final StringBuilder svg = new StringBuilder();

  SvgSurface(double width, double height) {
    element(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$s\" height=\"%2$s\" viewBox=\"0 0"
            + " %1$s %2$s\" font-family=\"%3$s, Helvetica, Arial, sans-serif\""
            + " stroke-linecap=\"round\" stroke-linejoin=\"round\">",
        number(width), number(height), Typeface.FAMILY);
  }

  String finish() {
    return svg + "</svg>\n";
  }

  @Override
  public void fillRect(double x, double y, double width, double height, Colour colour) {
    element(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" %s/>",
        number(x), number(y), number(width), number(height), paint("fill", colour));
  }

  @Override
  public void fillCircle(double x, double y, double radius, Colour colour) {
    circle(x, y, radius, paint("fill", colour));
  }

  @Override
  public void strokeCircle(double x, double y, double radius, double thickness, Colour colour) {
    circle(x, y, radius, stroke(thickness, colour));
  }

  private void circle(double x, double y, double radius, String style) {
    element(
        "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" %s/>", number(x), number(y), number(radius), style);
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, double thickness, Colour colour) {
    element(
        "<line x1=\"%s\" y1=\"%s\" x2=\"%s\" y2=\"%s\" %s/>",
        number(x1), number(y1), number(x2), number(y2), stroke(thickness, colour));
  }

  @Override
  public void polyline(double[] xs, double[] ys, double thickness, Colour colour) {
    element("<polyline points=\"%s\" %s/>", points(xs, ys), stroke(thickness, colour));
  }

  @Override
  public void fillPolygon(double[] xs, double[] ys, Colour colour) {
    element("<polygon points=\"%s\" %s/>", points(xs, ys), paint("fill", colour));
  }

  @Override
  public void text(String text, double x, double y, double size, Align align, Colour colour) {
    String anchor =
        switch (align) {
          case LEFT -> "start";
          case CENTRE -> "middle";
          case RIGHT -> "end";
        };
    element(
        "<text x=\"%s\" y=\"%s\" font-size=\"%s\" text-anchor=\"%s\" %s>%s</text>",
        number(x), number(y), number(size), anchor, paint("fill", colour), Markup.escape(text));
  }

  @Override
  public void image(PlanImage image, Bounds place, double opacity) {
    element(
        "<image x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" opacity=\"%s\""
            + " preserveAspectRatio=\"none\" xmlns:xlink=\"http://www.w3.org/1999/xlink\""
            + " xlink:href=\"data:image/%s;base64,%s\"/>",
        number(place.minX()),
        number(place.minY()),
        number(place.width()),
        number(place.height()),
        number(opacity),
        image.format(),
        Base64.getEncoder().encodeToString(image.bytes()));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  private void element(String template, Object... values) {
    svg.append(template.formatted(values)).append('\n');
  }

  private static String stroke(double thickness, Colour colour) {
    return "fill=\"none\" stroke-width=\"" + number(thickness) + "\" " + paint("stroke", colour);
  }

  private static String paint(String attribute, Colour colour) {
    String solid = String.format(Locale.ROOT, "%s=\"#%06x\"", attribute, colour.rgb());
    return colour.opacity() < 1
        ? solid + " " + attribute + "-opacity=\"" + number(colour.opacity()) + "\""
        : solid;
  }

  private static String points(double[] xs, double[] ys) {
    return IntStream.range(0, xs.length)
        .mapToObj(i -> number(xs[i]) + "," + number(ys[i]))
        .collect(Collectors.joining(" "));
  }

  static String number(double value) {
    return Figures.plain(Math.rint(value * 100) / 100);
  }
}
