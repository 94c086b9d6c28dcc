package meb.lab;

import java.util.List;
import java.util.OptionalLong;
import meb.model.BroadcastTree;

/**
 * How a network ran down under one strategy.
 *
 * @param firstDeath the rounds that were broadcast before any battery gave out
 * @param halfLost those before half of the receivers were dead or unreached; an empty source loses
 *     them all. Both are empty for a tree that spends nothing.
 */
public record Lifetime(
    Strategy strategy,
    double battery,
    List<Stage> stages,
    OptionalLong firstDeath,
    OptionalLong halfLost) {
  /** How the tree is chosen. */
  public enum Strategy {
    /** The tree of least energy, repaired after each death. */
    LEAST_ENERGY("Least energy"),
    /** The least energy under the lowest cap on all powers, found anew after each death. */
    CAPPED("Capped"),
    /** Rebuilt as the charge falls, with each node's power capped in step with its charge. */
    REBUILT("Rebuilt");

    private final String label;

    Strategy(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** From this round on, this tree is in use. */
  public record Stage(long round, BroadcastTree tree, List<Double> charges, int served) {
    /** What a node has left in a later round of this stage. */
    public double charge(int node, long inRound) {
      return Math.max(0, charges.get(node) - (double) (inRound - round) * tree.power(node));
    }
  }

  public long lastRound() {
    return stages.get(stages.size() - 1).round;
  }

  public Stage at(long round) {
    return stages.stream()
        .filter(stage -> stage.round <= round)
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }
}
