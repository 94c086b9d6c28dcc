/** The Learn view: the list of lessons, and a lesson beside an explorer of its own. */
@NullMarked
package meb.ui.learn;

import org.jspecify.annotations.NullMarked;
