/** The hybrid genetic algorithm. */
@NullMarked
package meb.solve.hga;

import org.jspecify.annotations.NullMarked;
