package meb.solve;

import meb.model.Link;

/** What a solver just did, as facts for a view to put into words. */
public interface Step {
  /** A search went on. */
  Step SEARCHED = new Searched();

  /** A cut-off part was linked to the tree. */
  record Joined(Link link) implements Step {}

  /** See {@link #SEARCHED}. */
  record Searched() implements Step {}
}
