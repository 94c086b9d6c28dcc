package meb.draw;

/** The parts of a network's picture that can be switched off. */
public enum Layer {
  DISCS,
  LINKS,
  IDS
}
