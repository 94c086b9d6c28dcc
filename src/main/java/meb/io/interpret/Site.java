package meb.io.interpret;

import meb.io.text.Row;

/** A row, and the two numbers that place it. */
record Site(Row row, double x, double y) {
  boolean isAtOrigin() {
    return x == 0 && y == 0;
  }

  Site swapped() {
    return new Site(row, y, x);
  }
}
