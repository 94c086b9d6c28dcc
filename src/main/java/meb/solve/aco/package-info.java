/** Ant colony optimisation. */
@NullMarked
package meb.solve.aco;

import org.jspecify.annotations.NullMarked;
