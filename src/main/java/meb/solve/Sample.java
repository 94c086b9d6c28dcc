package meb.solve;

import java.util.OptionalDouble;

/** A point of the convergence chart. */
public record Sample(long iteration, double best, OptionalDouble mean, OptionalDouble lowerBound) {}
