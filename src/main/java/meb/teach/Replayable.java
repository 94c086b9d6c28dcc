package meb.teach;

import meb.solve.Job;
import meb.solve.Solver;

/** A maker of solvers whose runs cannot be repeated from the seed, and are played from a record. */
public interface Replayable {
  /** The run that began with this very job's tree. */
  Solver replay(Job job);
}
