/** The Compare view's state: several algorithms on one network. */
@NullMarked
package meb.ui.compare;

import org.jspecify.annotations.NullMarked;
