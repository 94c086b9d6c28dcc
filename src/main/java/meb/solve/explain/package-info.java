/**
 * Steps that carry their own explanation, so that a new algorithm needs no case elsewhere. Their
 * pseudocode is a heading, and then a line for each phase.
 */
@NullMarked
package meb.solve.explain;

import org.jspecify.annotations.NullMarked;
