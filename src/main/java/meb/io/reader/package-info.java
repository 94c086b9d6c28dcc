/**
 * A reader for each format. It only takes a file apart into named columns, of nodes or of links.
 */
@NullMarked
package meb.io.reader;

import org.jspecify.annotations.NullMarked;
