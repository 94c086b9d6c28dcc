/** What all view models share. Nothing here knows a control. */
@NullMarked
package meb.ui.state;

import org.jspecify.annotations.NullMarked;
