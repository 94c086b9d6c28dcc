/** Files as text, and text as rows of cells. */
@NullMarked
package meb.io.text;

import org.jspecify.annotations.NullMarked;
