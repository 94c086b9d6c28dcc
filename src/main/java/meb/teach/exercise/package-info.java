/** Fresh exercises for practice, and homework with its marking. */
@NullMarked
package meb.teach.exercise;

import org.jspecify.annotations.NullMarked;
