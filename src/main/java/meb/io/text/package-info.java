/** Bytes as text, XML or sheets, and those as rows of cells. */
@NullMarked
package meb.io.text;

import org.jspecify.annotations.NullMarked;
