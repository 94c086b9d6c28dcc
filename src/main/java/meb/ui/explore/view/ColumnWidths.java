package meb.ui.explore.view;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import meb.study.NodeColumn;
import meb.study.NodeFigures;

/** Gives each column of the table of nodes room for its figures; a narrow table scrolls. */
final class ColumnWidths {
  private static final int SAMPLED_ROWS = 60;
  private static final int MOST_CHARACTERS = 26;
  private static final double CHARACTER = 7.3;
  private static final double PADDING = 16;
  private static final double SCROLL_BAR = 12;

  /** They only grow, or the columns would shake during a run. */
  private final Map<NodeColumn, Integer> characters = new EnumMap<>(NodeColumn.class);

  void forget() {
    characters.clear();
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
      int longest =
          IntStream.of(sample)
              .filter(node -> column != NodeColumn.DEGREE)
              .map(node -> figures.cell(node, column).text().length())
              .reduce(column.heading(figures.tree().network()).length(), Math::max);
      characters.merge(column, Math.min(MOST_CHARACTERS, longest), Math::max);
    }
  }

  /** Room to spare is shared evenly among the columns on show. */
  double of(NodeColumn column, List<NodeColumn> shown, double tableWidth) {
    double spare = tableWidth - SCROLL_BAR - shown.stream().mapToDouble(this::least).sum();
    return Math.floor(least(column) + Math.max(0, spare) / shown.size());
  }

  private double least(NodeColumn column) {
    return PADDING + CHARACTER * characters.getOrDefault(column, 0);
  }
}
