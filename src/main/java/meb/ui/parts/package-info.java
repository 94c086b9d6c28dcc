/** Internal: controls and helpers that any view can use. */
@NullMarked
package meb.ui.parts;

import org.jspecify.annotations.NullMarked;
