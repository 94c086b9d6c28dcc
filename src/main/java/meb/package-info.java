/** The program's entry point. */
@NullMarked
package meb;

import org.jspecify.annotations.NullMarked;
