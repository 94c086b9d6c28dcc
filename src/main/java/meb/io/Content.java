package meb.io;

import meb.model.Network;

/** What a file holds: a saved {@link Document}, or a network alone. */
public interface Content {
  Network network();

  /** A network that comes without a tree. */
  record Unsolved(Network network) implements Content {}
}
