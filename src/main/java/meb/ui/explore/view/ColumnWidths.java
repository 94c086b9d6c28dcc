package meb.ui.explore.view;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import meb.draw.Typeface;
import meb.study.NodeColumn;
import meb.study.NodeFigures;

/** Gives each column of the table of nodes room for its figures; a narrow table scrolls. */
final class ColumnWidths {
  private static final int SAMPLED_ROWS = 60;
  private static final double WIDEST = 190;

  /** The type's size in window.css, and a size at which plain type is as wide as bold. */
  private static final double TEXT_SIZE = 12;

  private static final double HEADING_SIZE = 13;

  private static final double PADDING = 13;
  private static final double SCROLL_BAR = 12;

  /** They only grow, or the columns would shake during a run. */
  private final Map<NodeColumn, Double> widths = new EnumMap<>(NodeColumn.class);

  void forget() {
    widths.clear();
  }

  void measure(NodeFigures figures) {
    int size = figures.tree().network().size();
    int[] sample =
        IntStream.concat(
                IntStream.iterate(
                    size - 1, node -> node >= 0, node -> node - 1 - size / SAMPLED_ROWS),
                figures.tree().busiest().stream())
            .toArray();
    for (NodeColumn column : NodeColumn.values()) {
      // Degrees are dear to work out, and never wider than their heading.
      double longest =
          IntStream.of(sample)
              .filter(node -> column != NodeColumn.DEGREE)
              .mapToObj(node -> figures.cell(node, column).text().replaceAll("\\d", "0"))
              .mapToDouble(text -> Typeface.width(text, TEXT_SIZE))
              .reduce(
                  Typeface.width(column.heading(figures.tree().network()), HEADING_SIZE),
                  Math::max);
      widths.merge(column, Math.min(WIDEST, longest), Math::max);
    }
  }

  /** Room to spare is shared evenly among the columns on show. */
  double of(NodeColumn column, List<NodeColumn> shown, double tableWidth) {
    double spare = tableWidth - SCROLL_BAR - shown.stream().mapToDouble(this::least).sum();
    return Math.floor(least(column) + Math.max(0, spare) / shown.size());
  }

  private double least(NodeColumn column) {
    return PADDING + Math.ceil(widths.getOrDefault(column, 0.0));
  }
}
