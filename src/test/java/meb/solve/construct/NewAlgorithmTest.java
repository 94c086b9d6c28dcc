package meb.solve.construct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Function;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Job;
import meb.solve.Settings;
import meb.solve.Solver;
import meb.solve.Step;
import meb.solve.improve.Improver;
import meb.solve.local.Descent;
import meb.teach.ExplanationStep;
import meb.teach.Explanations;
import meb.teach.Replay;
import meb.testing.Networks;
import org.junit.jupiter.api.Test;

/** An algorithm that no other class knows of is explained all the same. */
class NewAlgorithmTest {
  private static final Network LINE = Networks.at(0, 0, 1, 0, 3, 0);

  private static final class LastRootFirst implements JoinRule {
    @Override
    public Link next(Forest forest) {
      int root = forest.root(forest.rootCount() - 1);
      return new Link(forest.offers().bidder(root), root);
    }

    @Override
    public String pseudocode() {
      return "Last first\nweigh\ntake the last\nlink it";
    }
  }

  private static List<ExplanationStep> firstIteration(
      Function<Job, Solver> factory, BroadcastTree start) {
    Algorithm algorithm =
        new Algorithm("new", "New", "", "", Algorithm.Kind.CONSTRUCTIVE, 10, List.of(), factory);
    Replay.Told told =
        new Replay(algorithm, new Job(start, 1, Settings.DEFAULTS, 1))
            .tell(1, () -> false)
            .orElseThrow();
    return Explanations.moments(told.step(), told.after(), 0, false);
  }

  @Test
  void aJoinRuleBringsItsOwnPseudocode() {
    assertThat(
            firstIteration(
                job -> new Construction(job, network -> new LastRootFirst()),
                BroadcastTree.bare(LINE)))
        .allMatch(step -> step.listing().title().equals("Last first"))
        .extracting(ExplanationStep::sentence)
        .contains("2 is next, at 9.");
  }

  @Test
  void soDoesAnImprover() {
    assertThat(
            firstIteration(
                job ->
                    Improver.of(
                        job, "Mine\nlook\nmove\nkeep", tree -> new Descent(tree).stepwise()),
                BroadcastTree.of(LINE, new int[] {-1, 0, 0})))
        .allMatch(step -> step.listing().title().equals("Mine"))
        .extracting(ExplanationStep::sentence)
        .contains("1 can take 2 for 4 extra.");
  }

  @Test
  void aStepWithoutAnExplanationIsNotPassedOver() {
    assertThatThrownBy(
            () -> Explanations.moments(new Step() {}, BroadcastTree.bare(LINE), 0, false))
        .hasMessageContaining("return a Narrated");
  }
}
