/** What readers hand to the interpreter, and how the user wants it read. */
@NullMarked
package meb.io.format;

import org.jspecify.annotations.NullMarked;
