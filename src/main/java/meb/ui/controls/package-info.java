/** Controls and dialogs for any view. */
@NullMarked
package meb.ui.controls;

import org.jspecify.annotations.NullMarked;
