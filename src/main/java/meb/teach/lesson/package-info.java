/** Lessons: their files, and the answers that the solvers work out for them. */
@NullMarked
package meb.teach.lesson;

import org.jspecify.annotations.NullMarked;
