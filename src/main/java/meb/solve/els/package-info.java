/** Evolutionary local search. */
@NullMarked
package meb.solve.els;

import org.jspecify.annotations.NullMarked;
