/** A task to work by hand, in a lesson or in practice: its blanks, its tables and its feedback. */
@NullMarked
package meb.ui.task;

import org.jspecify.annotations.NullMarked;
