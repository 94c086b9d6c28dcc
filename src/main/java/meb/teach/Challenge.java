package meb.teach;

import meb.io.Document;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.solve.Result;

/**
 * A network that is handed out to be solved by hand. Its document says so in place of an algorithm.
 */
public final class Challenge {
  private static final String AIDED = "challenge";
  private static final String UNAIDED = "challenge-unaided";

  private Challenge() {}

  public static Document aided(Network network) {
    return Document.of(Result.of(BroadcastTree.bare(network), AIDED));
  }

  /** The window then offers no hint and runs no solver. Whoever edits the file can undo that. */
  public static Document unaided(BroadcastTree start) {
    return Document.of(Result.of(start, UNAIDED));
  }

  public static boolean isUnaided(Document document) {
    return document.result().setup().algorithm().equals(UNAIDED);
  }

  /** Whether it is to be solved by setting ranges from nothing. */
  public static boolean startsBare(Document document) {
    return document.result().setup().algorithm().equals(AIDED)
        || (isUnaided(document) && document.tree().links().isEmpty());
  }
}
