package meb.solve.local;

/** A local search that can be watched: it makes one gain at a time. */
public interface Improvement {
  /** Lowers the tree's energy by one move; false if it has none left. */
  boolean improveOnce();

  default void exhaust() {
    while (improveOnce()) {
      // Each call has done the work.
    }
  }
}
