/** Explanations, exercises and lessons, without any window. */
@NullMarked
package meb.teach;

import org.jspecify.annotations.NullMarked;
