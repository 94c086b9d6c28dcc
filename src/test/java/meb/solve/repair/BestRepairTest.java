package meb.solve.repair;

import static meb.model.BroadcastTree.NONE;
import static meb.testing.Trees.assertSameEnergy;
import static meb.testing.Trees.assertSpansAtStatedEnergy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Energies;
import meb.model.Layout;
import meb.model.Link;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import meb.solve.exact.BranchAndCut;
import meb.solve.search.CompactNetwork;
import meb.solve.search.NeighbourTable;
import meb.solve.search.WorkerPool;
import meb.testing.Networks;
import meb.testing.Trees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BestRepairTest {
  private static final int NETWORKS = Integer.getInteger("meb.repairs", 640);
  private static final Repairer EXACT =
      Repairer.of(Catalogue.EXACT).withBudget(Budget.UNLIMITED, 1);
  private static final Repairer AUTO = Repairer.of(Catalogue.AUTO);

  @ParameterizedTest
  @CsvSource({
    "u50.00, 23 31 21 39, 586461.872432, 552080.564241",
    "u100.07, 97 90 10 59, 494000.271036, 478552.316949"
  })
  void matchesASeparateImplementation(String name, String killed, double cip, double best) {
    BroadcastTree damaged =
        Change.applyAll(
            Stream.of(killed.split(" ", -1))
                .<Change>map(id -> new Change.Kill(Integer.parseInt(id)))
                .toList(),
            bip(Networks.instance(name)));
    assertSameEnergy(mend(Repairer.of(Catalogue.CIP), damaged).tree().energy(), cip);
    assertSameEnergy(mend(AUTO, damaged).tree().energy(), best);
    Result proved = mend(EXACT, damaged);
    assertSameEnergy(proved.tree().energy(), best);
    assertThat(proved.repairProved()).isTrue();
    assertThat(proved.provedOptimal()).isFalse();
    assertThat(proved.lowerBound()).isEmpty();
  }

  @Test
  void provesTheBruteForceEnergyForEveryLimitAndMixOfVariants() {
    int forced = 0;
    for (long seed = 0; seed < NETWORKS; seed++) {
      BroadcastTree damaged = damaged(seed, 8);
      double[] least = bruteForce(damaged);
      int fewest = (int) Arrays.stream(least).filter(Double::isInfinite).count();
      forced += fewest > 0 ? 1 : 0;
      for (int changes = 0; changes <= damaged.links().size(); changes++) {
        int limit = Math.max(changes, fewest);
        Result result = mend(EXACT.withChanges(changes), damaged);
        assertSpansAtStatedEnergy(result.tree());
        assertSameEnergy(result.tree().energy(), least[limit]);
        assertThat(changed(damaged, result.tree().parents())).isLessThanOrEqualTo(limit);
        assertThat(result.repairProved()).isTrue();
        assertThat(result.lowerBound().orElse(0))
            .isLessThanOrEqualTo(least[least.length - 1] * (1 + 1e-9));
      }
    }
    assertThat(forced).as("cases in which some link has to change").isPositive();
  }

  /** No annealing helps here: a bound that is too high would hide behind a good start. */
  @Test
  void theProverAloneFindsTheBruteForceEnergyFromAHairAboveIt() {
    for (long seed = 0; seed < NETWORKS; seed++) {
      BroadcastTree damaged = damaged(seed + 7_000_000, 8);
      double[] least = bruteForce(damaged);
      for (int changes = 1; changes <= 4; changes++) {
        if (least[changes] > 0 && Double.isFinite(least[changes])) {
          assertProverFinds(least[changes], damaged, changes, 1 + 1e-8);
          assertProverFinds(least[changes], damaged, changes, 3);
        }
      }
    }
  }

  /** Too large for brute force; but one change is the best repair after cutting some one link. */
  @Test
  void bothProversAgreeOnOneChangeInLargerNetworks() {
    for (long seed = 0; seed < NETWORKS / 16; seed++) {
      // Without a radio: among its many equal prices, proofs of this size take long.
      BroadcastTree damaged = damaged((seed * 33) & ~64, 30);
      Network network = damaged.network();
      if (!new SurvivingLinks(damaged)
          .changedIn(mend(Repairer.of(Catalogue.CIP), damaged).tree())
          .isEmpty()) {
        continue;
      }
      double least =
          Stream.concat(
                  Stream.of(damaged),
                  damaged.links().stream()
                      .map(link -> damaged.withLinks(List.of(new Link(NONE, link.child())))))
              .map(cut -> mend(EXACT, cut).tree())
              .filter(tree -> changed(damaged, tree.parents()) <= 1)
              .mapToDouble(BroadcastTree::energy)
              .min()
              .orElse(0);
      if (least > 0 && network.livingCount() > 1) {
        assertProverFinds(least, damaged, 1, 1.5);
      }
    }
  }

  /** These are large enough for zero-half cuts, which small networks hardly ever need. */
  @Test
  void aLimitThatTheOptimumJustMeetsDoesNotHideIt() {
    for (int index = 0; index < 30; index++) {
      Network network = Networks.instance("u20.%02d".formatted(index));
      BroadcastTree best = Run.solve(Catalogue.EXACT, network, 1, Budget.UNLIMITED).tree();
      BroadcastTree start = bip(network);
      assertProverFinds(
          best.energy(), start, Math.max(1, changed(start, best.parents())), 1 + 1e-8);
    }
  }

  @Test
  void theSearchKeepsWithinItsLimitAndMostlyFindsTheBest() {
    int missed = 0;
    for (long seed = 0; seed < NETWORKS / 4; seed++) {
      BroadcastTree damaged = damaged(seed * 7, 8);
      double[] least = bruteForce(damaged);
      int changes =
          Math.max((int) (seed % 4), (int) Arrays.stream(least).filter(Double::isInfinite).count());
      Result result = mend(AUTO.withChanges(changes), damaged);
      assertSpansAtStatedEnergy(result.tree());
      assertThat(changed(damaged, result.tree().parents())).isLessThanOrEqualTo(changes);
      assertThat(result.repairLowerBound().orElse(0))
          .isLessThanOrEqualTo(least[changes] * (1 + 1e-9));
      missed += Energies.lower(least[changes], result.tree().energy()) ? 1 : 0;
    }
    assertThat(missed).isLessThanOrEqualTo(NETWORKS / 400);
  }

  @Test
  void aStoppedRunGivesCipsTreeOrABetterOneAndClaimsNoProof() {
    BroadcastTree tree = bip(Networks.instance("u100.13"));
    BroadcastTree damaged = new Change.Kill(tree.busiestRelay().orElseThrow()).applyTo(tree);
    Result result =
        mend(EXACT.withChanges(30).withBudget(Budget.UNLIMITED.withIterations(0), 1), damaged);
    assertThat(result.repairProved()).isFalse();
    assertThat(result.tree().energy())
        .isLessThanOrEqualTo(mend(Repairer.of(Catalogue.CIP), damaged).tree().energy());
  }

  @Test
  void provesARepairOfFewPartsInALargeNetworkButRefusesToChangeItsLinks() {
    BroadcastTree tree = bip(Layout.UNIFORM.generate(1_000, 1));
    BroadcastTree damaged = new Change.Kill(tree.busiestRelay().orElseThrow()).applyTo(tree);
    assertThat(mend(EXACT, damaged).repairProved()).isTrue();
    assertThatThrownBy(() -> mend(EXACT.withChanges(1), damaged))
        .hasMessageContaining("at most 500; use auto");
  }

  private static void assertProverFinds(
      double least, BroadcastTree damaged, int changes, double factor) {
    CompactNetwork compact = new CompactNetwork(damaged.network());
    BranchAndCut prover =
        new BranchAndCut(
            new NeighbourTable(compact), ChangeLimitedSearch.limit(compact, damaged, changes));
    Optional<int[]> best = Optional.empty();
    try (WorkerPool workers = new WorkerPool(1)) {
      while (!prover.isComplete()) {
        Optional<int[]> better = prover.round(least * factor / compact.toEnergy(1), workers);
        best = better.isPresent() ? better : best;
        assertThat(compact.toEnergy(prover.lowerBound()))
            .as("bound of %s", damaged)
            .isLessThanOrEqualTo(least * (1 + 1e-9));
      }
    }
    BroadcastTree tree = compact.toTree(best.orElseThrow());
    assertSpansAtStatedEnergy(tree);
    assertSameEnergy(tree.energy(), least);
    assertThat(changed(damaged, tree.parents())).isLessThanOrEqualTo(changes);
  }

  private static Result mend(Repairer repairer, BroadcastTree damaged) {
    return repairer.mend(damaged, 1, () -> false).result();
  }

  private static BroadcastTree bip(Network network) {
    return Run.solve(Catalogue.BIP, network, 1, Budget.UNLIMITED).tree();
  }

  /** A random forest on a network with any mix of variants, so that many links are poor ones. */
  private static BroadcastTree damaged(long seed, int maxSize) {
    Network network = Networks.variant(seed, maxSize);
    for (long next = seed; network.livingCount() < maxSize / 2; ) {
      next += Networks.MIXES * 1_000_003;
      network = Networks.variant(next, maxSize);
    }
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int[] parents = (random.nextBoolean() ? bip(network) : BroadcastTree.bare(network)).parents();
    int[] living = network.living().toArray();
    for (int tries = random.nextInt(6 * maxSize); tries >= 0; tries--) {
      int parent = living[random.nextInt(living.length)];
      int child = living[random.nextInt(living.length)];
      if (child != network.source()
          && Double.isFinite(network.cost(parent, child))
          && !SurvivingLinks.isBelow(parent, child, parents)) {
        parents[child] = random.nextInt(6) == 0 ? NONE : parent;
      }
    }
    return BroadcastTree.of(network, parents);
  }

  private static int changed(BroadcastTree damaged, int[] parents) {
    return (int)
        IntStream.range(0, parents.length)
            .filter(
                node ->
                    damaged.parent(node) != NONE
                        && parents[node] != NONE
                        && parents[node] != damaged.parent(node))
            .count();
  }

  /** For each limit, the least energy over all arrays of parents; infinite if none is a tree. */
  private static double[] bruteForce(BroadcastTree damaged) {
    Network network = damaged.network();
    double[] least = new double[network.size() + 5];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    double[][] costs = new double[network.size()][network.size()];
    network
        .living()
        .forEach(from -> Arrays.setAll(costs[from], to -> Trees.cost(network, from, to)));
    new Enumeration(damaged, costs, Trees.needed(network), least)
        .extend(BroadcastTree.bare(network).parents(), 0, 0, 0);
    return least;
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Enumeration(
      BroadcastTree damaged, double[][] costs, Set<Integer> needed, double[] least) {
    /** Gives a parent to the first node that needs one: a receiver, or somebody's parent. */
    void extend(int[] parents, int senders, int changes, double energy) {
      Network network = damaged.network();
      if (energy >= least[changes]) {
        return;
      }
      int child = 0;
      while (child < parents.length
          && (child == network.source()
              || parents[child] != NONE
              || !(needed.contains(child) || (senders >> child & 1) != 0))) {
        child++;
      }
      if (child == parents.length) {
        for (int limit = changes; limit < least.length; limit++) {
          least[limit] = Math.min(least[limit], energy);
        }
        return;
      }
      for (int parent = 0; parent < parents.length; parent++) {
        if (network.node(parent).alive() && !SurvivingLinks.isBelow(parent, child, parents)) {
          double power = 0;
          for (int other = 0; other < parents.length; other++) {
            power = parents[other] == parent ? Math.max(power, costs[parent][other]) : power;
          }
          boolean change = damaged.parent(child) != NONE && damaged.parent(child) != parent;
          parents[child] = parent;
          extend(
              parents,
              senders | 1 << parent,
              changes + (change ? 1 : 0),
              energy + Math.max(0, costs[parent][child] - power));
          parents[child] = NONE;
        }
      }
    }
  }
}
