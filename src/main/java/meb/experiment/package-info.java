/** Batches of runs, the file that records them, and their statistics. */
@NullMarked
package meb.experiment;

import org.jspecify.annotations.NullMarked;
