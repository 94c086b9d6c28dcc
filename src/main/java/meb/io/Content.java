package meb.io;

import java.util.List;
import meb.model.Network;

/** What a file holds: a saved {@link Document}, or a network alone. */
public interface Content {
  Network network();

  /** Sentences on how the file was read, where that was not obvious. */
  default List<String> notes() {
    return List.of();
  }

  /** A network that comes without a tree. */
  record Unsolved(Network network, List<String> notes) implements Content {
    public Unsolved(Network network) {
      this(network, List.of());
    }
  }
}
