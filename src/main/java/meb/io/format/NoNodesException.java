package meb.io.format;

import meb.model.InputException;

/** A table holds nothing like a network, so that another sheet may be tried. */
public final class NoNodesException extends InputException {
  public NoNodesException(String message) {
    super(message);
  }
}
