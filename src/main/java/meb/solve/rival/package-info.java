/** The searches that the paper compares PSO with, built from outlines on PSO's own local search. */
@NullMarked
package meb.solve.rival;

import org.jspecify.annotations.NullMarked;
