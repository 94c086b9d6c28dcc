/** Networks and charts on a canvas, with the mouse and the keys. */
@NullMarked
package meb.ui.canvas;

import org.jspecify.annotations.NullMarked;
