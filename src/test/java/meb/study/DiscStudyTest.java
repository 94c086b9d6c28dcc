package meb.study;

import static meb.model.BroadcastTree.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import meb.lab.SmallerDisc;
import meb.model.BroadcastTree;
import meb.model.Layout;
import meb.model.Network;
import meb.model.Radio;
import meb.solve.Budget;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import meb.testing.Networks;
import org.junit.jupiter.api.Test;

class DiscStudyTest {
  private static final SmallerDisc SOLVER =
      new SmallerDisc(Budget.UNLIMITED.withIterations(5), Optional.of(Budget.UNLIMITED), 1, 1);

  private static DiscStudy study(BroadcastTree tree, int node) {
    return DiscStudy.of(tree, node, SOLVER, soFar -> {}, () -> false);
  }

  /** S (0,0), A (3,0), B (6,1) and C (2,5), where S reaches A and A the others: 9 + 26. */
  private static BroadcastTree example() {
    return BroadcastTree.of(Networks.at(0, 0, 3, 0, 6, 1, 2, 5), new int[] {NONE, 0, 1, 1});
  }

  @Test
  void theExampleCanBeWorkedByHand() {
    DiscStudy study = study(example(), 1);
    assertThat(study.onlyReached()).containsExactly(2, 3);
    assertThat(study.stranded()).isEqualTo(2);
    assertThat(study.alternative(1).orElseThrow().energy()).isEqualTo(37);
    assertThat(study.verdict(false)).endsWith("needs at least 2 more (+5.7\u00a0%).");
    assertThat(study.changes(2))
        .isEqualTo("Node 1 saves 26; the others pay 28 more. 2 nodes have another parent.");
  }

  @Test
  void aDiscThatOnlyItsOwnRelaysOverlapIsStillNeeded() {
    DiscStudy study =
        study(BroadcastTree.of(Networks.at(0, 0, 1, 0, 2, 0, 4, 0), new int[] {NONE, 0, 1, 2}), 0);
    assertThat(study.onlyReached()).isEmpty();
    assertThat(study.reach())
        .endsWith("so would the relays that depend on it, and 3 nodes would hear nothing.");
  }

  @Test
  void theSourceCannotBeSilentAndALeafHasNoDisc() {
    assertThat(study(example(), 0).alternatives()).containsOnly(new SmallerDisc.Impossible(3));
    assertThat(study(example(), 2).verdict(false)).contains("does not transmit");
  }

  @Test
  void theAlternativesAreTheBestOfAllAssignmentsOfParents() {
    for (int seed = 1; seed <= 6; seed++) {
      Network network =
          Layout.UNIFORM.generate(6, seed).withRadio(Radio.PLAIN.withRelayCost(seed % 2 * 9_000));
      BroadcastTree tree = Run.solve(Catalogue.BIP, network, 1, Budget.UNLIMITED).tree();
      int node = tree.busiestRelay().orElse(0);
      DiscStudy study = study(tree, node);
      assertThat(energy(study, 1))
          .isCloseTo(least(network, other -> other.power(node) < tree.power(node)), within(1e-3));
      assertThat(energy(study, 2))
          .isCloseTo(least(network, other -> !other.transmits(node)), within(1e-3));
    }
  }

  private static double energy(DiscStudy study, int row) {
    return study.alternative(row).map(BroadcastTree::energy).orElse(-1.0);
  }

  /** Over all trees of six nodes; -1 if none is allowed. */
  private static double least(Network network, Predicate<BroadcastTree> allowed) {
    return IntStream.range(0, 7_776)
        .mapToObj(
            code ->
                new int[] {
                  NONE, code % 6, code / 6 % 6, code / 36 % 6, code / 216 % 6, code / 1_296
                })
        .filter(
            parents ->
                IntStream.range(1, 6)
                    .allMatch(
                        node ->
                            IntStream.iterate(node, each -> parents[each])
                                .limit(6)
                                .anyMatch(each -> each == 0)))
        .map(parents -> BroadcastTree.of(network, parents))
        .filter(allowed)
        .mapToDouble(BroadcastTree::energy)
        .min()
        .orElse(-1);
  }
}
