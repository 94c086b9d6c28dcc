/** Internal: a tree that is cheap to rewire, and the moves that searches make on it. */
@NullMarked
package meb.solve.local;

import org.jspecify.annotations.NullMarked;
