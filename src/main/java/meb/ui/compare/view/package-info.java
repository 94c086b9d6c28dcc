/** The Compare view's controls. */
@NullMarked
package meb.ui.compare.view;

import org.jspecify.annotations.NullMarked;
