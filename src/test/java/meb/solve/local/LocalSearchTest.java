package meb.solve.local;

import static meb.model.BroadcastTree.NONE;
import static meb.testing.Trees.assertSameEnergy;
import static meb.testing.Trees.assertSpansAtStatedEnergy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import meb.model.BroadcastTree;
import meb.model.Layout;
import meb.model.Network;
import meb.solve.search.CompactNetwork;
import meb.solve.search.NeighbourTable;
import meb.solve.search.Rng;
import meb.testing.Networks;
import org.junit.jupiter.api.Test;

class LocalSearchTest {
  private final Rng random = new Rng(1);

  @Test
  void landingKeepsATrueTreeWithTrueDegrees() {
    for (long seed = 0; seed < 40; seed++) {
      CompactNetwork network =
          new CompactNetwork(Layout.UNIFORM.generate(3 + 2 * (int) seed, seed));
      WorkingTree tree = randomTree(network);
      Landing landing = new Landing(tree);
      for (int move = 0; move < 30; move++) {
        landing.land(random.nextInt(tree.size()), random.nextInt(tree.size()) - 2);
        BroadcastTree real = network.toTree(tree.parents);
        assertSpansAtStatedEnergy(real);
        assertSameEnergy(network.toEnergy(tree.cost()), real.energy());
        assertThat(tree.degrees)
            .isEqualTo(IntStream.range(0, tree.size()).map(real::powerDegree).toArray());
      }
    }
  }

  @Test
  void adoptingAnAncestorRehangsThePathBelowIt() {
    WorkingTree tree = tree(Networks.at(0, 0, 4, 0, 5, 1), NONE, 0, 1);
    new Landing(tree).land(2, 1);
    assertThat(tree.parents).containsExactly(NONE, 2, 0);
  }

  @Test
  void theParentFinderAgreesWithLookingAtEveryNode() {
    for (long seed = 0; seed < 60; seed++) {
      CompactNetwork network = new CompactNetwork(Networks.awkward(seed, 150));
      WorkingTree tree = randomTree(network);
      if (seed % 2 == 0) {
        new Descent(tree).descend();
      }
      ParentFinder finder = new ParentFinder(tree, true);
      for (int child = 1; child < tree.size(); child++) {
        assertThat(finder.cheapest(child, ParentFinder.NO_LIMIT))
            .isEqualTo(plainCheapest(network, tree, child));
      }
    }
  }

  private static int plainCheapest(CompactNetwork network, WorkingTree tree, int child) {
    Comparator<Integer> byExtra =
        Comparator.comparingDouble(
            node -> Math.max(0, network.cost(node, child) - tree.power(node)));
    return IntStream.range(0, tree.size())
        .filter(
            node ->
                node != tree.parent(child) && wayUp(tree, node).noneMatch(above -> above == child))
        .boxed()
        .min(
            byExtra.thenComparing(
                node ->
                    network.cost(node, child) <= tree.power(node) ? wayUp(tree, node).count() : 0))
        .orElse(NONE);
  }

  private static IntStream wayUp(WorkingTree tree, int node) {
    return IntStream.iterate(node, above -> above != NONE, tree::parent);
  }

  @Test
  void skippingInactiveNodesMissesAGainInFewerThanOneDescentInAHundred() {
    int improvedAgain = 0;
    for (long seed = 0; seed < 500; seed++) {
      WorkingTree tree = randomTree(new CompactNetwork(Layout.UNIFORM.generate(100, seed)));
      Descent descent = new Descent(tree);
      descent.descend();
      double first = tree.cost();
      descent.descend();
      improvedAgain += tree.cost() < first ? 1 : 0;
    }
    assertThat(improvedAgain).isLessThan(5);
  }

  /** Looks at the working tree, since a solver would hide a loss behind its best tree. */
  @Test
  void eachStepOfAnImproverIsAGain() {
    List<Function<WorkingTree, Improvement>> improvers =
        List.of(
            Sweep::new,
            Ewma::new,
            tree -> new Descent(tree, Shrink.PLAIN).stepwise(),
            tree -> new Descent(tree).stepwise());
    for (Function<WorkingTree, Improvement> improver : improvers) {
      int gains = 0;
      for (long seed = 0; seed < Networks.MIXES; seed++) {
        WorkingTree tree = randomTree(new CompactNetwork(Networks.variant(seed, 30)));
        Improvement improvement = improver.apply(tree);
        for (double before = tree.cost(); improvement.improveOnce(); before = tree.cost()) {
          assertThat(tree.cost())
              .as("improver %d, seed %d", improvers.indexOf(improver), seed)
              .isLessThan(before);
          gains++;
        }
      }
      assertThat(gains).isPositive();
    }
  }

  private WorkingTree randomTree(CompactNetwork network) {
    WorkingTree tree = new WorkingTree(new NeighbourTable(network));
    tree.randomise(random);
    return tree;
  }

  private static WorkingTree tree(Network network, int... parents) {
    WorkingTree tree = new WorkingTree(new NeighbourTable(new CompactNetwork(network)));
    tree.load(parents);
    return tree;
  }
}
