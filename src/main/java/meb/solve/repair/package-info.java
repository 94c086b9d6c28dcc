/** The best repair: the cheapest tree that changes none, or only a few, of the surviving links. */
@NullMarked
package meb.solve.repair;

import org.jspecify.annotations.NullMarked;
