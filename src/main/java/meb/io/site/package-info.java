/** The files that describe a radio or the walls of a site. */
@NullMarked
package meb.io.site;

import org.jspecify.annotations.NullMarked;
