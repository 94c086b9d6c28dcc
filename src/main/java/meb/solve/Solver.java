package meb.solve;

import java.util.OptionalDouble;
import meb.model.BroadcastTree;

/**
 * An algorithm at work on one network. It advances in short steps, so that the window, the commands
 * and the benchmark all drive the same code. It belongs to one thread at a time.
 */
public interface Solver extends AutoCloseable {
  /**
   * Does a piece of work: at most one iteration, and short enough that stopping feels immediate.
   * Not to be called once {@link #finished}.
   */
  Step step();

  /** While on, an iteration ends with a {@link Step} that tells all. It never changes the tree. */
  default void explain(boolean on) {}

  /** Whether nothing is left to do. A search that can always go on never finishes. */
  boolean finished();

  /** Whole iterations done. With the seed they fix the tree, on any number of threads. */
  long iterations();

  /** The energy of the best tree that reaches everyone; infinite until there is one. Cheap. */
  double bestEnergy();

  /** The best tree or, until one reaches everyone, the links made so far. */
  BroadcastTree tree();

  /** The mean energy of the population, where there is one. */
  default OptionalDouble meanEnergy() {
    return OptionalDouble.empty();
  }

  /** An energy that no tree can beat. Once it meets {@link #bestEnergy}, that tree is optimal. */
  default OptionalDouble lowerBound() {
    return OptionalDouble.empty();
  }

  /** For a search among repairs: an energy that no repair within its limit of changes can beat. */
  default OptionalDouble repairLowerBound() {
    return OptionalDouble.empty();
  }

  /** Ends any threads. */
  @Override
  default void close() {}
}
