/** Algorithms that take a whole tree and make it better, alone or chained behind another. */
@NullMarked
package meb.solve.improve;

import org.jspecify.annotations.NullMarked;
