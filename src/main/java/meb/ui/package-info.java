/** Internal: the window's frame, its menus and its dealings with files. */
@NullMarked
package meb.ui;

import org.jspecify.annotations.NullMarked;
