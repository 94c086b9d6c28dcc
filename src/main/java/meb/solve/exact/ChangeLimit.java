package meb.solve.exact;

import static meb.model.BroadcastTree.NONE;

/**
 * The side constraint of a repair: at most so many nodes get another parent than the one they have.
 * Nodes are numbered as in a search.
 */
public final class ChangeLimit {
  /** Stands for a parent that is alive but out of reach, so that its child has to change. */
  public static final int UNREACHABLE = -2;

  private final int[] parents;
  private final int changes;

  /** A node whose parent is {@code NONE} takes any for free. {@code changes} is 1 or more. */
  public ChangeLimit(int[] parents, int changes) {
    if (changes < 1) {
      throw new IllegalArgumentException(changes + " changes");
    }
    this.parents = parents.clone();
    this.changes = changes;
  }

  public int changes() {
    return changes;
  }

  public int parent(int node) {
    return parents[node];
  }

  /** Whether this link would count against the limit. */
  public boolean isChange(int parent, int child) {
    return parents[child] != NONE && parents[child] != parent;
  }
}
