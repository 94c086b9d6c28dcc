/** Internal: the primitive-array tools that the searches share. */
@NullMarked
package meb.solve.search;

import org.jspecify.annotations.NullMarked;
