package meb.teach;

import java.util.List;
import java.util.Optional;
import meb.draw.Emphasis;
import meb.model.BroadcastTree;
import meb.solve.Step;
import meb.text.Figures;

/** Puts what an iteration did into words and pictures. */
public final class Explanations {
  private Explanations() {}

  /**
   * Nothing for a step that was not explained.
   *
   * @param after the run's tree once the step was made
   * @param particle which of a swarm to follow
   * @param byNode whether its landing is told node by node
   */
  public static List<ExplanationStep> moments(
      Step step, BroadcastTree after, int particle, boolean byNode) {
    if (step instanceof Step.Joined joined) {
      return joined
          .reasons()
          .map(reasons -> new JoinExplanation(joined.link(), reasons).moments())
          .orElse(List.of());
    }
    if (step instanceof Step.Improved improved) {
      return new ImprovementExplanation(improved).moments();
    }
    if (step instanceof Step.Flew flew) {
      return new SwarmExplanation(flew.flights(), Math.min(particle, flew.flights().size() - 1))
          .moments(byNode);
    }
    return round(step).stream()
        .map(
            sentence ->
                new ExplanationStep(
                    Pseudocode.titled("This iteration"),
                    0,
                    sentence + " The best tree needs " + Figures.energy(after.energy()) + ".",
                    after,
                    Emphasis.NONE))
        .toList();
  }

  private static Optional<String> round(Step step) {
    if (step instanceof Step.Annealed annealed) {
      return Optional.of(
          "%s trees were kicked and descended again and again. %s of them are stuck or twins, and start afresh."
              .formatted(annealed.trees(), annealed.restarting()));
    }
    if (step instanceof Step.Patched patched) {
      return Optional.of(
          "%s patches of the tree were annealed, and %s of them gained."
              .formatted(patched.tried(), patched.gained()));
    }
    if (step instanceof Step.Bred bred) {
      return Optional.of(
          "The parent had %s, each with %s. %s"
              .formatted(
                  Figures.count(bred.offspring(), "mutant"),
                  Figures.count(bred.mutations(), "mutation"),
                  bred.parentReplaced()
                      ? "The best of them takes its place."
                      : "None was better, so mutation weakens."));
    }
    if (step instanceof Step.Crossed crossed) {
      return Optional.of(
          "%s children were bred. %s had an energy that was new, and replaced the worst."
              .formatted(crossed.children(), crossed.admitted()));
    }
    if (step instanceof Step.Foraged foraged) {
      return Optional.of(
          "%s built a tree each, the best for %s. The pheromone has converged to %s."
              .formatted(
                  Figures.count(foraged.ants(), "ant"),
                  Figures.energy(foraged.bestEnergy()),
                  Figures.percent(foraged.convergence())));
    }
    if (step instanceof Step.Branched branched) {
      return Optional.of(
          branched.openSubproblems() == 0
              ? "The last groups of trees were ruled out: none can be cheaper."
              : "Groups of trees were split, and ruled out where their bound was too high. "
                  + Figures.count(branched.openSubproblems(), "group")
                  + " may still hold a better one.");
    }
    return Optional.empty();
  }
}
