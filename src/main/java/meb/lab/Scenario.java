package meb.lab;

import java.util.List;
import meb.model.Change;

/** Changes to a network in steps, with a repair after each step. */
public record Scenario(List<List<Change>> steps) {
  public static final int MAX_STEPS = 100_000;

  /** In all steps together; so many still fit into a file that can be opened. */
  public static final int MAX_CHANGES = 1_000_000;

  public Scenario {
    steps = List.copyOf(steps);
  }

  /** Whether a scenario can hold the change: it is about the nodes, and not about the problem. */
  public static boolean canHold(Change change) {
    return switch (change.kind()) {
      case KILL, REVIVE, ADD, MOVE, GLIDE, SET_SOURCE -> true;
      case SET_RADIO, SET_RANGE, SET_RECEIVERS, SET_FEATURES, SCALE -> false;
    };
  }
}
