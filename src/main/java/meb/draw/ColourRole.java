package meb.draw;

/** The roles that colours play in a picture. Each theme's style sheet gives them their values. */
public enum ColourRole {
  PAPER,
  TEXT,
  MUTED,
  GRID,
  NODE,
  DISC,
  LINK,
  SOURCE,
  CUT_OFF,
  NEW_LINK,
  DEAD,
  // For charts with many series.
  SKY,
  VIOLET,
  BROWN
}
