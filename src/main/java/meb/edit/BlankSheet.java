package meb.edit;

import java.util.List;
import meb.io.Document;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.model.Node;
import meb.solve.Result;

/** A document to draw on. A network needs a source, so it has one that is yet to be placed. */
public final class BlankSheet {
  private static final String NAME = "sheet";
  private static final String ORIGIN = "blank";

  private BlankSheet() {}

  public static Document document() {
    return Document.of(result(Network.of(NAME, List.of(new Node("S", 0, 0)))));
  }

  static Result result(Network sourceAlone) {
    return Result.of(BroadcastTree.bare(sourceAlone), ORIGIN);
  }

  static boolean wasDrawnOnOne(Network network) {
    return network.name().equals(NAME);
  }

  public static boolean isBlank(Document document) {
    return document.network().size() == 1 && document.result().setup().algorithm().equals(ORIGIN);
  }
}
