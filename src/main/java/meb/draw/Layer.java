package meb.draw;

import java.util.Set;

/** The parts of a network's picture that can be switched on and off. */
public enum Layer {
  DISCS,
  LINKS,
  IDS,
  /** On the tree's links. */
  COSTS,
  /** On every pair of nodes or, where those are too many, on the tree's links. */
  PAIR_COSTS,
  GRID;

  /** What a picture shows unless it is asked for more or less. */
  public static Set<Layer> usual() {
    return Set.of(DISCS, LINKS, IDS);
  }
}
