/** What is left of a broadcast when links fade at random. */
@NullMarked
package meb.lab.fading;

import org.jspecify.annotations.NullMarked;
