/** Internal: the tools of the Explore view as view models. Their controls are in {@code view}. */
@NullMarked
package meb.ui.tools;

import org.jspecify.annotations.NullMarked;
