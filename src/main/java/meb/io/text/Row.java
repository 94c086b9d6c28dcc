package meb.io.text;

import java.util.List;
import meb.model.InputException;
import meb.text.Decimals;
import meb.text.Figures;

/** A line of a table, split into trimmed cells. */
public record Row(int line, List<String> cells) {
  /** The cell, or nothing if the row is too short. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public int numberCount() {
    return (int)
        cells.stream()
            .filter(cell -> !cell.endsWith(",") && Decimals.parse(cell).isPresent())
            .count();
  }

  /** The number of cells, without the empty ones at the end. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** The cell as a finite number; {@code what} names it in the complaint. */
  public double number(int column, String what) {
    return Decimals.parse(cell(column)).orElseThrow(() -> notANumber(column, what));
  }

  public InputException notANumber(int column, String what) {
    return error(
        cell(column).isEmpty()
            ? what + " is missing"
            : what
                + " is '"
                + Figures.shortened(cell(column), 30)
                + "', which is not a finite number");
  }

  public InputException error(String cause) {
    return new InputException("line " + line + ": " + cause);
  }

  /** Whether the first cell starts like a comment. */
  public boolean startsLikeAComment() {
    return !cell(0).isBlank() && Text.isComment(cell(0));
  }
}
