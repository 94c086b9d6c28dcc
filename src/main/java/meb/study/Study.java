package meb.study;

import meb.report.Table;

/** What a study has found. A command or a tool only shows it. */
public interface Study {
  /** A row for each thing that can be picked. */
  Table table();

  /** All of its figures, which {@code --out} saves. */
  default Table details() {
    return table();
  }
}
