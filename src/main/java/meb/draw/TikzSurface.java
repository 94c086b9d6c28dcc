package meb.draw;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import meb.model.Bounds;
import meb.radio.PlanImage;
import meb.text.Latex;

/** Writes a LaTeX document of one TikZ picture, which can also be pasted into another. */
final class TikzSurface implements Surface {
  private static final double POINTS_PER_PIXEL = 0.5;
  private static final String PREAMBLE =
      """
      \\documentclass[tikz]{standalone}
      \\ifdefined\\Umathchar\\else\\usepackage[T1]{fontenc}\\usepackage{lmodern}\\fi
      \\begin{document}
      """;

  private final StringBuilder tikz = new StringBuilder();
  private final Map<String, PlanImage> images = new TreeMap<>();

  TikzSurface(double width, double height) {
    tikz.append(
        """
        \\begin{tikzpicture}[x=0.5pt, y=-0.5pt, line cap=round, line join=round, inner sep=0]
        """);
    tikz.append("\\clip (0,0) rectangle ").append(point(width, height)).append(";\n");
  }

  String finish() {
    return PREAMBLE
        + Latex.withDefinitions(tikz.toString())
        + "\\end{tikzpicture}\n\\end{document}\n";
  }

  @Override
  public void fillRect(double x, double y, double width, double height, Colour colour) {
    fill(point(x, y) + " rectangle " + point(x + width, y + height), colour);
  }

  @Override
  public void fillCircle(double x, double y, double radius, Colour colour) {
    fill(circle(x, y, radius), colour);
  }

  @Override
  public void strokeCircle(double x, double y, double radius, double thickness, Colour colour) {
    stroke(circle(x, y, radius), thickness, colour);
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, double thickness, Colour colour) {
    stroke(point(x1, y1) + " -- " + point(x2, y2), thickness, colour);
  }

  @Override
  public void polyline(double[] xs, double[] ys, double thickness, Colour colour) {
    stroke(path(xs, ys), thickness, colour);
  }

  @Override
  public void fillPolygon(double[] xs, double[] ys, Colour colour) {
    fill(path(xs, ys) + " -- cycle", colour);
  }

  @Override
  public void text(String text, double x, double y, double size, Align align, Colour colour) {
    String anchor =
        switch (align) {
          case LEFT -> "base west";
          case CENTRE -> "base";
          case RIGHT -> "base east";
        };
    tikz.append(
            "\\node[anchor="
                + anchor
                + ", "
                + paint(colour)
                + ", font=\\sffamily\\fontsize{"
                + points(size)
                + "}{0}\\selectfont] at "
                + point(x, y)
                + " {")
        .append(Latex.escape(text))
        .append("};\n");
  }

  @Override
  public void image(PlanImage image, Bounds place, double opacity) {
    // Named after its content, so that it never replaces another picture.
    CRC32 sum = new CRC32();
    sum.update(image.bytes());
    String name = "floor-plan-" + Long.toHexString(sum.getValue()) + "." + image.format();
    images.put(name, image);
    tikz.append(
        "\\node[anchor=north west, opacity="
            + SvgSurface.number(opacity)
            + "] at "
            + point(place.minX(), place.minY())
            + " {\\includegraphics[width="
            + points(place.width())
            + ", height="
            + points(place.height())
            + "]{"
            + name
            + "}};\n");
  }

  /** The files that must lie beside it, by name. */
  Map<String, PlanImage> images() {
    return images;
  }

  private void fill(String path, Colour colour) {
    tikz.append("\\fill[" + paint(colour) + "] " + path + ";\n");
  }

  private void stroke(String path, double thickness, Colour colour) {
    tikz.append(
        "\\draw[" + paint(colour) + ", line width=" + points(thickness) + "] " + path + ";\n");
  }

  private static String paint(Colour colour) {
    int rgb = colour.rgb();
    return "color={rgb,255:red,"
        + (rgb >> 16)
        + ";green,"
        + ((rgb >> 8) & 0xFF)
        + ";blue,"
        + (rgb & 0xFF)
        + "}, opacity="
        + SvgSurface.number(colour.opacity());
  }

  private static String circle(double x, double y, double radius) {
    return point(x, y) + " circle[radius=" + points(radius) + "]";
  }

  private static String path(double[] xs, double[] ys) {
    return IntStream.range(0, xs.length)
        .mapToObj(i -> point(xs[i], ys[i]))
        .collect(Collectors.joining("\n  -- "));
  }

  private static String point(double x, double y) {
    return "(" + SvgSurface.number(x) + "," + SvgSurface.number(y) + ")";
  }

  private static String points(double pixels) {
    return SvgSurface.number(pixels * POINTS_PER_PIXEL) + "pt";
  }
}
