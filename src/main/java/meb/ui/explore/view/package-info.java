/** Internal: the controls of the Explore view. They show the model and pass gestures on to it. */
@NullMarked
package meb.ui.explore.view;

import org.jspecify.annotations.NullMarked;
