package meb.cli;

import meb.io.Document;
import meb.io.Inputs;
import meb.model.InputException;
import picocli.CommandLine.Parameters;

/** The argument of the commands that work on a tree. */
final class SavedInput {
  @Parameters(paramLabel = "SAVED", description = "A document saved by the window or by --out.")
  private String file = "";

  Document read() {
    return read(file);
  }

  static Document read(String file) {
    if (Inputs.open(file) instanceof Document document) {
      return document;
    }
    throw new InputException(
        file
            + ": this is a network without a tree; save one first with 'meb solve "
            + file
            + " --out tree.json'");
  }
}
