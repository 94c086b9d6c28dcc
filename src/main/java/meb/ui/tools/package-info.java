/** The tools that take over the Explore view's side panel, and the canvas with it. */
@NullMarked
package meb.ui.tools;

import org.jspecify.annotations.NullMarked;
