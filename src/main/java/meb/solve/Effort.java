package meb.solve;

/** What a run took. Seconds count only the time spent working, not pauses. */
public record Effort(long iterations, double seconds, double secondsToBest) {}
