/** The ways in which a problem can differ from the paper's, a class each. */
@NullMarked
package meb.variant;

import org.jspecify.annotations.NullMarked;
