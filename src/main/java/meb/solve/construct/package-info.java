/**
 * Heuristics that join cut-off parts one link at a time: each builds a tree, and each repairs one.
 */
@NullMarked
package meb.solve.construct;

import org.jspecify.annotations.NullMarked;
