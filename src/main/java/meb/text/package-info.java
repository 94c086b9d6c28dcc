/** Internal: numbers and sentences as both the window and the commands show them. */
@NullMarked
package meb.text;

import org.jspecify.annotations.NullMarked;
