/**
 * Steps of the algorithms for a student to work out by hand, with the arithmetic for right and
 * wrong answers. Lessons, practice and homework all ask these.
 */
@NullMarked
package meb.teach.task;

import org.jspecify.annotations.NullMarked;
