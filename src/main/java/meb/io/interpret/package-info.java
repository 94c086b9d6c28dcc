/** Decides, for every format alike, what the columns mean and what the user is told. */
@NullMarked
package meb.io.interpret;

import org.jspecify.annotations.NullMarked;
