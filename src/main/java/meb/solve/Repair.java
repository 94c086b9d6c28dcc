package meb.solve;

import java.util.ArrayList;
import java.util.List;
import meb.model.BroadcastTree;
import meb.model.InputException;
import meb.model.Link;

/**
 * A damaged tree, how its cut-off parts were joined, and the outcome.
 *
 * @param tried the link of each iteration
 * @param links those of them that the outcome has
 */
public record Repair(BroadcastTree damaged, List<Link> tried, List<Link> links, Result result) {
  public Repair {
    tried = List.copyOf(tried);
    links = List.copyOf(links);
  }

  /**
   * Mends {@code damaged} with a constructive algorithm. Its links stay, unless they now lead to no
   * receiver, or a part can only be entered below its root.
   */
  public static Repair of(BroadcastTree damaged, Algorithm algorithm, long seed) {
    requireAble(algorithm);
    List<Link> links = new ArrayList<>();
    try (Run run = new Run(algorithm, new Job(damaged, seed, Settings.DEFAULTS, 1))) {
      while (!run.isOver(Budget.UNLIMITED)) {
        if (run.step() instanceof Step.Joined joined) {
          links.add(joined.link());
        }
      }
      Result result = run.result();
      // A multicast drops the links that led to no receiver.
      return new Repair(
          damaged,
          links,
          links.stream()
              .filter(link -> result.tree().parent(link.child()) == link.parent())
              .toList(),
          result);
    }
  }

  /** The tree as it stood after the first {@code count} links. */
  public BroadcastTree after(int count) {
    return damaged.withLinks(links.subList(0, count));
  }

  /** Refuses an algorithm that is not constructive. */
  public static void requireAble(Algorithm algorithm) {
    if (algorithm.kind() != Algorithm.Kind.CONSTRUCTIVE) {
      throw new InputException(
          algorithm.name()
              + " would change surviving links, so it cannot repair; use a constructive algorithm"
              + " such as cip or bip");
    }
  }
}
