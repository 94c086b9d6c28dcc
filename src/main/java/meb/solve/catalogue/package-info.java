/** The list of algorithms. */
@NullMarked
package meb.solve.catalogue;

import org.jspecify.annotations.NullMarked;
