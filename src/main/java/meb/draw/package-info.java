/** Internal: what networks and charts look like, written once for the canvas, SVG and PNG. */
@NullMarked
package meb.draw;

import org.jspecify.annotations.NullMarked;
