package meb.teach.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.model.Network;
import meb.model.Node;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Run;
import meb.solve.Settings;
import meb.solve.catalogue.Catalogue;
import meb.teach.task.JoinTasks;
import meb.teach.task.RootPrices;
import meb.teach.task.Task;
import meb.testing.Networks;
import meb.testing.Tasks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExerciseTest {
  private static List<Exercise> some(Topic topic, int count) {
    ExerciseGenerator generator = new ExerciseGenerator(topic, 5);
    return Stream.generate(() -> generator.next("x")).limit(count).toList();
  }

  private static double solved(String algorithm, BroadcastTree start) {
    try (Run run = new Run(Catalogue.named(algorithm), new Job(start, 1, Settings.DEFAULTS, 1))) {
      return run.runUntil(Budget.UNLIMITED, () -> false).tree().energy();
    }
  }

  /** The same tree with the nodes in the opposite order, which turns every tie round. */
  private static BroadcastTree reversed(BroadcastTree tree) {
    int last = tree.network().size() - 1;
    List<Node> nodes = new ArrayList<>(tree.network().nodes());
    Collections.reverse(nodes);
    return BroadcastTree.bare(Network.of("x", nodes, last, 2))
        .withLinks(
            tree.links().stream()
                .map(link -> new Link(last - link.parent(), last - link.child()))
                .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "MST,mst",
    "BIP,bip",
    "SHRINK,shrink",
    "SHRINK,intensified",
    "CIP,cip",
    "OPTIMUM,exact"
  })
  void theAnswerIsTheSolversInEitherNodeOrder(Topic topic, String algorithm) {
    for (Exercise exercise : some(topic, 8)) {
      Network network = exercise.start().network();
      assertThat(network.size()).isBetween(6, 9);
      assertThat(network.nodes()).allMatch(node -> node.x() % 1 == 0 && node.y() % 1 == 0);
      assertThat(solved(algorithm, exercise.start())).isEqualTo((double) exercise.answer());
      assertThat(solved(algorithm, reversed(exercise.start())))
          .isEqualTo((double) exercise.answer());
    }
  }

  @Test
  void aRepairAlwaysBeginsWithAWait() {
    assertThat(some(Topic.CIP, 8))
        .allSatisfy(
            exercise ->
                assertThat(RootPrices.of(exercise.start()))
                    .extracting(RootPrices::waits)
                    .contains(true, false));
  }

  @ParameterizedTest
  @EnumSource(names = {"CIP", "DEGREES"})
  void noMoveIsFreeOrLeavesItsNodeSilent(Topic topic) {
    assertThat(some(topic, 8).stream().flatMap(exercise -> exercise.steps().stream().skip(1)))
        .noneMatch(step -> step.after().energy() == step.before().energy())
        .noneMatch(step -> step.solution().contains("0"));
  }

  @ParameterizedTest
  @EnumSource(Topic.class)
  void eachWrongAnswerGetsItsOwnArithmetic(Topic topic) {
    some(topic, 2).forEach(exercise -> exercise.steps().forEach(Tasks::assertTakesOnlyItsAnswer));
  }

  @Test
  void aSlipIsToldApart() {
    // S pays 9 for A. B is 16 from S, so 7 extra; C is 8 from A.
    BroadcastTree tree =
        BroadcastTree.of(Networks.at(0, 0, 3, 0, 0, 4, 5, -2), new int[] {-1, 0, -1, -1});
    Task task = new JoinTasks(tree, JoinTasks.Rule.BIP).nextLink();
    assertThat(task.solution()).containsExactly("0", "2", "7");
    assertThat(task.check(List.of("1", "3", "8")).orElseThrow().arithmetic())
        .isEqualTo(
            "1 → 3 costs 8, and 1 pays nothing yet: 8 extra. Another link can be had for less.");
    assertThat(task.check(List.of("0", "2", "16")).orElseThrow().arithmetic())
        .contains("16 is its whole cost. Take off the 9");
    assertThatThrownBy(() -> task.check(List.of("0", "2", "seven")))
        .hasMessageContaining("takes a number");
  }
}
