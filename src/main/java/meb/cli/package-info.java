/** Internal: the commands. They never need a display. */
@NullMarked
package meb.cli;

import org.jspecify.annotations.NullMarked;
