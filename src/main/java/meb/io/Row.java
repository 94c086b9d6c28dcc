package meb.io;

import java.util.List;
import meb.model.InputException;
import meb.text.Decimals;

/** A line of a table, split into trimmed cells. */
record Row(int line, List<String> cells) {
  int numberCount() {
    return (int) cells.stream().filter(cell -> Decimals.parse(cell).isPresent()).count();
  }

  InputException error(String cause) {
    return new InputException("line " + line + ": " + cause);
  }
}
