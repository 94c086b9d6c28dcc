package meb.solve;

/** A value, such as the best energy, and the seconds of work after which it was reached. */
public record Moment(double seconds, double value) {}
