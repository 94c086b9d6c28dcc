package meb.solve.auto;

import static meb.testing.Trees.assertSameEnergy;
import static meb.testing.Trees.assertSpansAtStatedEnergy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Layout;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.Settings;
import meb.solve.Solver;
import meb.solve.catalogue.Catalogue;
import meb.solve.search.CompactNetwork;
import meb.solve.search.Rng;
import meb.testing.Networks;
import meb.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AutoTest {
  @ParameterizedTest
  @MethodSource("meb.testing.Reference#all")
  void reachesTheBestKnownEnergy(Reference reference) {
    Budget budget = Budget.UNLIMITED.withIterations(2_000).withTarget(reference.best());
    assertSameEnergy(
        Run.solve(Catalogue.AUTO, Networks.instance(reference.name()), 1, budget).tree().energy(),
        reference.best());
  }

  @Test
  void theLargeNeighbourhoodSearchSpansAwkwardNetworksAtTheStatedEnergy() {
    for (long seed = 0; seed < 40; seed++) {
      try (Solver solver =
          new LargeNeighbourhoodSearch(job(BroadcastTree.bare(Networks.awkward(seed, 300)), 1))) {
        while (solver.iterations() < 3) {
          solver.step();
        }
        assertSpansAtStatedEnergy(solver.tree());
        assertSameEnergy(solver.bestEnergy(), solver.tree().energy());
      }
    }
  }

  @Test
  void aLargeNetworkEndsWellBelowBipOnAnyNumberOfThreads() {
    Network network = Layout.UNIFORM.generate(2_500, 1);
    List<Result> results =
        List.of(solve(BroadcastTree.bare(network), 1), solve(BroadcastTree.bare(network), 2));
    assertSpansAtStatedEnergy(results.get(0).tree());
    assertThat(results.get(0).tree()).isEqualTo(results.get(1).tree());
    assertThat(results.get(0).tree().energy())
        .isLessThan(0.9 * Run.solve(Catalogue.BIP, network, 1, Budget.UNLIMITED).tree().energy());
  }

  @Test
  void reroutingKeepsAMulticastWholeAtItsStatedCostUnderEveryVariant() {
    int improved = 0;
    for (long seed = 0; seed < 10 * Networks.MIXES; seed++) {
      Network network = Networks.variant(seed, 60);
      CompactNetwork compact = new CompactNetwork(network);
      if (IntStream.range(1, compact.size()).anyMatch(compact::isReceiver)) {
        BroadcastTree bip = Run.solve(Catalogue.BIP, network, 1, Budget.UNLIMITED).tree();
        ParentArrayTree start = new ParentArrayTree(compact, compact.parentsOf(bip));
        Rerouting rerouting = new Rerouting(start, new NearestNodes(compact), new Rng(seed));
        rerouting.anneal(50, 1);
        BroadcastTree tree = compact.toTree(rerouting.bestParents());
        assertSpansAtStatedEnergy(tree);
        assertSameEnergy(compact.toEnergy(rerouting.bestCost()), tree.energy());
        improved += Energies.lower(tree.energy(), bip.energy()) ? 1 : 0;
      }
    }
    assertThat(improved).isGreaterThan(Networks.MIXES);
  }

  @Test
  void aLargeMulticastEndsWellBelowBipOnAnyNumberOfThreads() {
    Network network =
        Layout.UNIFORM
            .generate(500, 1)
            .withReceivers(IntStream.range(1, 20).boxed().collect(Collectors.toSet()));
    BroadcastTree tree = solve(BroadcastTree.bare(network), 1).tree();
    assertThat(solve(BroadcastTree.bare(network), 2).tree()).isEqualTo(tree);
    assertThat(tree.energy())
        .isLessThan(0.85 * Run.solve(Catalogue.BIP, network, 1, Budget.UNLIMITED).tree().energy());
  }

  @Test
  void aStartThatCannotBeBeatenIsKeptLinkForLink() {
    BroadcastTree optimal =
        Run.solve(Catalogue.EXACT, Networks.instance("u20.04"), 1, Budget.UNLIMITED).tree();
    assertThat(solve(optimal, 1).tree()).isEqualTo(optimal);
  }

  private static Job job(BroadcastTree start, int threads) {
    return new Job(start, 7, Settings.DEFAULTS, threads);
  }

  private static Result solve(BroadcastTree start, int threads) {
    try (Run run = new Run(Catalogue.AUTO, job(start, threads))) {
      return run.runUntil(Budget.UNLIMITED.withIterations(15), () -> false);
    }
  }
}
