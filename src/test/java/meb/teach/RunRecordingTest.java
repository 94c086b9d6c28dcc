package meb.teach;

import static meb.model.BroadcastTree.NONE;
import static meb.testing.Trees.assertSpansAtStatedEnergy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import meb.model.BroadcastTree;
import meb.model.Layout;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Run;
import meb.solve.Settings;
import meb.solve.Step;
import meb.solve.catalogue.Catalogue;
import meb.testing.Networks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RunRecordingTest {
  static Stream<String> algorithms() {
    return Stream.concat(
        Catalogue.all().stream().map(Algorithm::name), Stream.of("mst+ewma+shrink"));
  }

  private static Job job(Network network) {
    return new Job(BroadcastTree.bare(network), 7, Settings.DEFAULTS, 2);
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void theTapeAndTheRetellingBothGiveEachMomentOfTheRun(String name) {
    Algorithm algorithm = Catalogue.named(name);
    for (Network network :
        List.of(Networks.instance("u50.04"), Networks.variant(28 + Networks.MIXES * 5, 25))) {
      Job job = job(network);
      RunRecording recording = new RunRecording(job.start());
      List<BroadcastTree> seen = new ArrayList<>();
      try (Run run = new Run(algorithm, job)) {
        recording.record(run, Step.SEARCHED);
        while (!run.isOver(Budget.UNLIMITED.withIterations(11))) {
          recording.record(run, run.step());
          if (run.iterations() > seen.size()) {
            seen.add(run.result().tree());
          }
        }
      }
      Replay replay = new Replay(algorithm, job);
      for (int iteration = seen.size(); iteration > 0; iteration--) {
        assertThat(recording.treeAt(iteration))
            .as("%s at %d", name, iteration)
            .isEqualTo(seen.get(iteration - 1));
        Replay.Told told = replay.tell(iteration, () -> false).orElseThrow();
        assertThat(told.after()).isEqualTo(seen.get(iteration - 1));
        assertThat(Explanations.moments(told.step(), told.after(), 3, true))
            .as("%s at %d", name, iteration)
            .isNotEmpty()
            .allMatch(moment -> moment.sentence().endsWith("."));
      }
    }
  }

  @Test
  void aLongRunIsThinnedAndStillEndsOnItsTree() {
    Job job = job(Layout.UNIFORM.generate(600, 1));
    RunRecording recording = new RunRecording(job.start(), 0);
    RunRecording whole = new RunRecording(job.start());
    try (Run run = new Run(Catalogue.AUTO, job)) {
      List.of(recording, whole).forEach(each -> each.record(run, Step.SEARCHED));
      while (whole.linksHeld() < 3_000 && run.iterations() < 500) {
        Step step = run.step();
        List.of(recording, whole).forEach(each -> each.record(run, step));
      }
      assertThat(whole.linksHeld()).isGreaterThan(2_400);
      assertThat(recording.linksHeld()).isLessThanOrEqualTo(2_400);
      assertThat(recording.treeAt(run.iterations() + 1)).isEqualTo(run.result().tree());
      LongStream.rangeClosed(1, run.iterations())
          .filter(iteration -> iteration % 7 == 1)
          .forEach(iteration -> assertSpansAtStatedEnergy(recording.treeAt(iteration)));
    }
  }

  @Test
  void cipSaysWhoWaitsAndWhy() {
    Network network = Networks.at(0, 0, 2, 3, 2, -3, 6, 3, 7, -3, 13, -5);
    BroadcastTree damaged = BroadcastTree.of(network, new int[] {NONE, 0, 0, NONE, NONE, 4});
    Replay.Told told =
        new Replay(Catalogue.CIP, new Job(damaged, 1, Settings.DEFAULTS, 1))
            .tell(1, () -> false)
            .orElseThrow();
    assertThat(Explanations.moments(told.step(), told.after(), 0, false))
        .extracting(ExplanationStep::sentence)
        .containsExactly(
            "The cheapest to reach: 3 from 1 for 16; 4 from 2 for 25.",
            "3 waits: 4 could reach it for 0, the tree needs 16.",
            "4 is the cheapest that does not wait. 2 starts to transmit, and reaches 4 for 25. It"
                + " brings 1 node along.");
  }

  @Test
  void aPacketPaysForEachSenderOnce() {
    BroadcastTree tree =
        BroadcastTree.of(Networks.at(0, 0, 3, 0, 0, 1, 5, 0), new int[] {NONE, 0, 0, 1});
    PacketSpread waves = new PacketSpread(tree);
    assertThat(List.of(waves.heard(0), waves.heard(0.5), waves.heard(1), waves.heard(2)))
        .containsExactly(1, 2, 3, 4);
    assertThat(List.of(waves.spent(0), waves.spent(1), waves.spent(2)))
        .containsExactly(0.0, 9.0, 13.0);
    assertThat(waves.treeAt(waves.hops())).isEqualTo(tree);
    assertThat(waves.longestWay()).containsExactly(0, 1, 3).hasSize(waves.hops() + 1);
  }
}
