package meb.io.format;

import meb.model.InputException;

/** A table could be read in several ways, and the user has to choose. */
public final class UnclearColumnsException extends InputException {
  UnclearColumnsException(String doubt, Sheet sheet, String example) {
    super(
        doubt
            + "; choose with --columns, such as --columns \""
            + example
            + "\". The columns are: "
            + sheet.listing());
  }

  /** Whether this is what lies behind the complaint. */
  public static boolean caused(Throwable problem) {
    return problem instanceof UnclearColumnsException
        || (problem.getCause() != null && caused(problem.getCause()));
  }
}
