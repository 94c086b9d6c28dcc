package meb.solve;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import meb.model.BroadcastTree;
import meb.model.Link;

/** What a solver just did, as facts for a view to put into words. */
public interface Step {
  /** Work went on, and there is nothing more to tell. */
  Step SEARCHED = new Searched();

  /** See {@link #SEARCHED}. */
  record Searched() implements Step {}

  /** A cut-off part was linked to the tree. There are reasons only while explaining. */
  record Joined(Link link, Optional<Reasons> reasons) implements Step {}

  /** The rules by which a construction chooses. */
  enum Rule {
    MST,
    SPT,
    BIP,
    ABC,
    GPBE,
    CIP,
    CIP_PLUS
  }

  /** Why a link was made. Without candidates, no root was in range and a part was split. */
  record Reasons(
      Rule rule,
      BroadcastTree before,
      List<Candidate> candidates,
      List<Wait> waits,
      boolean allWait) {}

  /** A link that was weighed, and its price by the rule's own measure. */
  record Candidate(Link link, double price) {
    private static final int MOST_TOLD = 6;

    public static List<Candidate> bestOf(Stream<Candidate> all) {
      return all.sorted(Comparator.comparingDouble(Candidate::price)).limit(MOST_TOLD).toList();
    }
  }

  /** A root declines the tree's offer, because a node outside the tree has a better one. */
  record Wait(Candidate fromTree, Candidate fromOutside) {}

  /** The moves of the improvers. */
  enum Move {
    SWEEP,
    EWMA,
    SHRINK,
    INTENSIFIED
  }

  /** An improver made one gain. */
  record Improved(Move move, BroadcastTree before, BroadcastTree after) implements Step {}

  /** Every particle of a swarm flew once. */
  record Flew(List<Flight> flights, List<Diversity> diversity) implements Step {}

  /** How many power degrees a node of a particle lay from the swarm's mean, on average. */
  record Diversity(long iteration, double degrees) {}

  /** Auto's trees annealed, and some of them are to start afresh. */
  record Annealed(int trees, int restarting) implements Step {}

  /** Auto annealed patches of a large tree. */
  record Patched(int tried, int gained) implements Step {}

  /** A generation of ELS. */
  record Bred(int offspring, long mutations, boolean parentReplaced) implements Step {}

  /** Children of HGA. */
  record Crossed(int children, int admitted) implements Step {}

  /** A round of ACO; the convergence runs from 0 to 1. */
  record Foraged(int ants, double bestEnergy, double convergence) implements Step {}

  /** A round of the branch and bound. */
  record Branched(int openSubproblems) implements Step {}
}
