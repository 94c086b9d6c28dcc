package meb.teach;

import java.util.List;
import meb.draw.Emphasis;
import meb.model.BroadcastTree;
import meb.radio.Units;
import meb.solve.Step;
import meb.solve.construct.Construction;
import meb.solve.explain.Gained;
import meb.solve.explain.Narrated;
import meb.solve.explain.Weighed;
import meb.text.Figures;

/**
 * Puts what an iteration did into words and pictures. A new algorithm adds nothing here: it returns
 * one of the steps of {@code meb.solve.explain}.
 */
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
    if (step instanceof Step.Searched) {
      return List.of();
    }
    if (step instanceof Narrated narrated) {
      Pseudocode pseudocode = Pseudocode.parse(narrated.pseudocode());
      return narrated.sentences().stream()
          .map(
              each ->
                  new ExplanationStep(
                      pseudocode,
                      each.line(),
                      each.text(),
                      each.tree(),
                      new Emphasis("New link", each.newLinks())))
          .toList();
    }
    if (step instanceof Weighed weighed) {
      return new JoinExplanation(weighed).moments();
    }
    if (step instanceof Gained gained) {
      return new ImprovementExplanation(gained).moments();
    }
    if (step instanceof Step.Joined joined) {
      return joined
          .reasons()
          .map(
              reasons ->
                  new JoinExplanation(Construction.weighed(joined.link(), reasons)).moments())
          .orElse(List.of());
    }
    if (step instanceof Step.Improved improved) {
      return new ImprovementExplanation(ImprovementExplanation.gained(improved)).moments();
    }
    if (step instanceof Step.Flew flew) {
      return new SwarmExplanation(flew.flights(), Math.min(particle, flew.flights().size() - 1))
          .moments(byNode);
    }
    return List.of(
        new ExplanationStep(
            Pseudocode.parse("This iteration"),
            0,
            round(step)
                + " The best tree needs "
                + Units.of(after.network()).energy(after.energy())
                + ".",
            after,
            Emphasis.NONE));
  }

  private static String round(Step step) {
    if (step instanceof Step.Annealed annealed) {
      return "%s trees were kicked and descended again and again. %s of them are stuck or twins, and start afresh."
          .formatted(annealed.trees(), annealed.restarting());
    }
    if (step instanceof Step.Patched patched) {
      return "%s patches of the tree were annealed, and %s of them gained."
          .formatted(patched.tried(), patched.gained());
    }
    if (step instanceof Step.Bred bred) {
      return "The parent had %s, each with %s. %s"
          .formatted(
              Figures.count(bred.offspring(), "mutant"),
              Figures.count(bred.mutations(), "mutation"),
              bred.parentReplaced()
                  ? "The best of them takes its place."
                  : "None was better, so mutation weakens.");
    }
    if (step instanceof Step.Crossed crossed) {
      return "%s children were bred. %s had an energy that was new, and replaced the worst."
          .formatted(crossed.children(), crossed.admitted());
    }
    if (step instanceof Step.Foraged foraged) {
      return "%s built a tree each, the best for %s. The pheromone has converged to %s."
          .formatted(
              Figures.count(foraged.ants(), "ant"),
              Figures.energy(foraged.bestEnergy()),
              Figures.percent(foraged.convergence()));
    }
    if (step instanceof Step.Branched branched) {
      return branched.openSubproblems() == 0
          ? "The last groups of trees were ruled out: none can be cheaper."
          : "Groups of trees were split, and ruled out where their bound was too high. "
              + Figures.count(branched.openSubproblems(), "group")
              + " may still hold a better one.";
    }
    throw new IllegalArgumentException(
        step.getClass().getName() + " has no explanation; while explaining, return a Narrated");
  }
}
