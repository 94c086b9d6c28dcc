/** A reader for each kind of network file. */
@NullMarked
package meb.io.format;

import org.jspecify.annotations.NullMarked;
