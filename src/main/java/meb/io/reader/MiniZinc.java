package meb.io.reader;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import meb.io.format.Extract;
import meb.io.format.Reading;
import meb.io.text.Row;
import meb.io.text.Text;
import meb.model.InputException;
import meb.model.LinkTable;
import meb.text.Decimals;
import meb.text.Figures;

/**
 * Reads the MiniZinc or Essence data of CSPLib's problem 48: 0 is no link, and nodes count from 1.
 */
final class MiniZinc {
  private static final Pattern MATRIX =
      Pattern.compile("linkCosts\\s*+(=|be\\b)|=\\s*+(\\[\\||array2d)|^\\s*+\\[\\|");

  private final Tokens tokens;
  private final DoubleStream.Builder costs = DoubleStream.builder();
  private long costCount;
  private int matrixLine;
  private Optional<Row> size = Optional.empty();
  private Optional<Row> source = Optional.empty();

  private MiniZinc(Text text) {
    tokens = new Tokens(text, "[]|,;=()", "\"", "%$");
  }

  static boolean recognises(Text text) {
    return MATRIX.matcher(text.head()).find()
        || text.lines().anyMatch(line -> MATRIX.matcher(line.cell(0)).find());
  }

  static Extract read(Text text) {
    MiniZinc file = new MiniZinc(text);
    String name = "";
    while (file.next()) {
      if (file.tokens.is('=') || file.tokens.text().equals("be")) {
        file.assignment(name.toLowerCase(Locale.ROOT).replace("_", ""));
      } else if (file.tokens.isValue()) {
        name = file.tokens.text();
      }
    }
    return file.toExtract();
  }

  private boolean next() {
    boolean more = tokens.nextInAnyLine();
    while (more && tokens.text().startsWith("/*")) {
      while (more && !tokens.text().endsWith("*/")) {
        more = tokens.next();
      }
      more = more && tokens.nextInAnyLine();
    }
    return more;
  }

  private void assignment(String name) {
    if (!next()) {
      throw tokens.error("a value is missing");
    }
    Optional<Row> value = Optional.of(new Row(tokens.line(), List.of(tokens.text())));
    if (name.matches("numbernodes|numnodes|nnodes|n")) {
      size = value;
    } else if (name.matches("initialnode|source|sourcenode|root")) {
      source = value;
    } else if (tokens.text().equals("array2d")
        || (tokens.is('[') && (name.equals("linkcosts") || tokens.peek() == '|'))) {
      matrix();
    }
  }

  private void matrix() {
    if (matrixLine > 0) {
      throw tokens.error("a second matrix; expected only linkCosts");
    }
    matrixLine = tokens.line();
    int depth = tokens.is('[') ? 1 : 0;
    // Essence lists the indices after a semicolon.
    boolean indices = false;
    while (next()) {
      if (tokens.isAnyOf("[];")) {
        depth += tokens.is('[') ? 1 : tokens.is(']') ? -1 : 0;
        indices = tokens.is(';');
        if (depth == 0) {
          return;
        }
      } else if (tokens.isValue() && depth > 0 && !indices) {
        String word = tokens.text();
        costs.add(
            Decimals.parse(word)
                .orElseThrow(() -> new Row(tokens.line(), List.of(word)).notANumber(0, "a cost")));
        LinkTable.requireWithinLimit((int) Math.ceil(Math.sqrt((double) ++costCount)));
      }
    }
    throw tokens.error("the file ends within the matrix of costs");
  }

  private Extract toExtract() {
    double stated =
        size.map(row -> row.number(0, "numberNodes"))
            .orElse(Math.rint(Math.sqrt((double) costCount)));
    int nodes = (int) stated;
    LinkTable.requireWithinLimit(nodes);
    if (nodes < 1 || nodes != stated || costCount != (long) nodes * nodes) {
      throw new InputException(
          "line %d: expected a square matrix of costs for %s nodes, but found %s"
              .formatted(
                  Math.max(1, matrixLine),
                  Figures.plain(stated),
                  Figures.count(costCount, "value")));
    }
    PrimitiveIterator.OfDouble next = costs.build().iterator();
    double[][] values = new double[nodes][nodes];
    for (double[] row : values) {
      Arrays.setAll(row, to -> next.nextDouble());
    }
    Extract extract =
        Extract.of(
            Extract.Matrix.numbered(
                values, matrixLine, Reading.Table.COSTS, Reading.Zeros.MISSING));
    return source.map(row -> extract.withSource(row.cell(0))).orElse(extract);
  }
}
