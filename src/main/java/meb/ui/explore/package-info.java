/** Internal: the state and rules of the Explore view. Nothing here knows a control. */
@NullMarked
package meb.ui.explore;

import org.jspecify.annotations.NullMarked;
