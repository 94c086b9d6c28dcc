/** Traces of moving nodes from network simulators, and their steps as a scenario. */
@NullMarked
package meb.lab.movement;

import org.jspecify.annotations.NullMarked;
