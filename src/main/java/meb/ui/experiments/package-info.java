/** The Experiments view's state. */
@NullMarked
package meb.ui.experiments;

import org.jspecify.annotations.NullMarked;
