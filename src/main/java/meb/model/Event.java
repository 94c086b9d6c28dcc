package meb.model;

/**
 * Something that happened to a network or its tree.
 *
 * @param seconds when, counted from the start of the work on this network
 * @param energy the tree's energy afterwards, any repair included
 */
public record Event(Kind kind, String description, double seconds, double energy) {
  /** What sort of thing happened. */
  public enum Kind {
    /** An algorithm made a whole new tree. */
    SOLVED,
    /** Nodes died, and the tree was repaired. */
    FAILURE,
    /** Nodes came or moved, or the source or alpha changed, and the tree was repaired. */
    CHANGE,
    /** A better tree from a background search was taken. */
    RECOVERY
  }
}
