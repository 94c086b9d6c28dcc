/** Our own best search. */
@NullMarked
package meb.solve.auto;

import org.jspecify.annotations.NullMarked;
