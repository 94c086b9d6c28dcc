package meb.solve.construct;

import meb.model.Link;

/** What tells one constructive heuristic from another: which link to make next. */
interface JoinRule {
  /** A link from a node of the tree to the root of a cut-off part; there is such a part. */
  Link next(Forest forest);
}
