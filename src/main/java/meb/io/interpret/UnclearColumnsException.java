package meb.io.interpret;

import meb.io.format.Sheet;
import meb.io.format.Sheets;
import meb.model.InputException;

/** A table could be read in several ways, and the user has to choose. */
public final class UnclearColumnsException extends InputException {
  UnclearColumnsException(String doubt, Sheet sheet, String example, String hint) {
    super(
        "%s; choose with --columns, such as --columns \"%s\". %sThe columns are: %s"
            .formatted(doubt, example, hint, Sheets.listing(sheet)));
  }

  /** Whether this is what lies behind the complaint. */
  public static boolean caused(Throwable problem) {
    return problem instanceof UnclearColumnsException
        || (problem.getCause() != null && caused(problem.getCause()));
  }
}
