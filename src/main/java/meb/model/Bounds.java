package meb.model;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The smallest upright rectangle around some nodes. */
public record Bounds(double minX, double minY, double maxX, double maxY) {
  public static Bounds around(List<Node> nodes) {
    DoubleSummaryStatistics xs = nodes.stream().mapToDouble(Node::x).summaryStatistics();
    DoubleSummaryStatistics ys = nodes.stream().mapToDouble(Node::y).summaryStatistics();
    return new Bounds(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
  }

  public double width() {
    return maxX - minX;
  }

  public double height() {
    return maxY - minY;
  }

  public double diagonal() {
    return Math.hypot(width(), height());
  }

  public boolean overlaps(Bounds other) {
    return minX < other.maxX && other.minX < maxX && minY < other.maxY && other.minY < maxY;
  }

  public Bounds grown(double margin) {
    return new Bounds(minX - margin, minY - margin, maxX + margin, maxY + margin);
  }
}
