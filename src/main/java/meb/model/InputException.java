package meb.model;

/** Something the user gave cannot be used. The message names the cause and is fit to show. */
public class InputException extends RuntimeException {
  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The same complaint, led by where it arose: a file, a line or a field. */
  public InputException at(String place) {
    return new InputException(place + ": " + getMessage(), this);
  }
}
