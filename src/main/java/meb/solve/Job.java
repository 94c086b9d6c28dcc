package meb.solve;

import meb.model.BroadcastTree;
import meb.model.Network;

/**
 * What a solver starts from.
 *
 * @param start the network and the links it has. A constructive algorithm keeps them and joins the
 *     rest, which makes it a repair. A search may take a spanning start as the tree to beat.
 */
public record Job(BroadcastTree start, long seed, Settings settings, int threads) {
  public Network network() {
    return start.network();
  }
}
