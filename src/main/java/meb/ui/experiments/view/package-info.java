/** The Experiments view's controls. */
@NullMarked
package meb.ui.experiments.view;

import org.jspecify.annotations.NullMarked;
