/** What every algorithm has in common: how it is described, stepped, stopped and reported. */
@NullMarked
package meb.solve;

import org.jspecify.annotations.NullMarked;
