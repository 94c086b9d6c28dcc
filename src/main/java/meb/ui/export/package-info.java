/** Internal: what the window has on show, and the files that it can become. */
@NullMarked
package meb.ui.export;

import org.jspecify.annotations.NullMarked;
