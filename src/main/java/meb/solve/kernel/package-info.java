/** Internal: the primitive-array tools that the searches share. */
@NullMarked
package meb.solve.kernel;

import org.jspecify.annotations.NullMarked;
