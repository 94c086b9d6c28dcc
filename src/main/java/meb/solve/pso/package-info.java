/** The paper's particle swarm over power degrees. */
@NullMarked
package meb.solve.pso;

import org.jspecify.annotations.NullMarked;
