package meb.solve;

import static meb.model.BroadcastTree.NONE;
import static meb.testing.Trees.assertSpansAtStatedEnergy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Layout;
import meb.model.Link;
import meb.model.Network;
import meb.model.Radio;
import meb.solve.catalogue.Catalogue;
import meb.testing.Networks;
import org.junit.jupiter.api.Test;

class RepairTest {
  @Test
  void everyRepairSpansTheLivingAndKeepsTheSurvivingLinks() {
    for (Algorithm repairRule : Catalogue.repairs()) {
      for (long seed = 0; seed < 150; seed++) {
        Random random = new Random(seed);
        BroadcastTree tree = BroadcastTree.bare(Networks.awkward(seed, 30));
        for (int round = 0; round < 6; round++) {
          BroadcastTree damaged = damage(tree, random);
          tree = Repair.of(damaged, repairRule, 1).result().tree();
          assertSpansAtStatedEnergy(tree);
          assertThat(damaged.linksNotIn(tree)).isEmpty();
        }
      }
    }
  }

  @Test
  void cipMakesTheLinksThatItsDefinitionAsksFor() {
    for (long seed = 0; seed < 120; seed++) {
      // Whole coordinates keep a grid's ties exact, for the plain comparisons below.
      Network network = (seed % 2 == 0 ? Layout.UNIFORM : Layout.GRID).generate(36, seed);
      BroadcastTree tree =
          Run.solve(Catalogue.PSO, network, seed, Budget.UNLIMITED.withIterations(0)).tree();
      for (int node : new Random(seed).ints(8, 1, 36).toArray()) {
        tree = new Change.Kill(node).applyTo(tree);
      }
      Repair repair = Repair.of(tree, Catalogue.CIP, 1);
      for (int made = 0; made < repair.links().size(); made++) {
        assertThat(repair.links().get(made)).isEqualTo(nextByDefinition(repair.after(made)));
      }
    }
  }

  private static Link nextByDefinition(BroadcastTree forest) {
    Comparator<Link> byExtra = Comparator.comparingDouble(link -> extra(forest, link));
    List<Link> offers =
        forest.unreached().stream()
            .filter(root -> forest.parent(root) == NONE)
            .map(
                root ->
                    IntStream.range(0, forest.network().size())
                        .filter(forest::reaches)
                        .mapToObj(from -> new Link(from, root))
                        .min(byExtra)
                        .orElseThrow())
            .toList();
    return offers.stream()
        .filter(
            offer ->
                forest.unreached().stream()
                    .noneMatch(
                        other ->
                            other != offer.child()
                                && extra(forest, new Link(other, offer.child()))
                                    < extra(forest, offer)))
        .min(byExtra)
        .orElseGet(() -> offers.stream().min(byExtra).orElseThrow());
  }

  private static double extra(BroadcastTree forest, Link link) {
    return Math.max(
        0, forest.network().cost(link.parent(), link.child()) - forest.power(link.parent()));
  }

  private static BroadcastTree damage(BroadcastTree start, Random random) {
    BroadcastTree tree = start;
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      Network network = tree.network();
      int node = random.nextInt(network.size());
      Change change =
          switch (random.nextInt(6)) {
            case 0 -> new Change.Add(random.nextInt(9), random.nextInt(9));
            case 1 -> new Change.Move(node, random.nextInt(900), random.nextInt(900));
            case 2 ->
                network.node(node).alive() ? new Change.SetSource(node) : new Change.Revive(node);
            default ->
                node == network.source()
                    ? new Change.SetRadio(Radio.PLAIN.withAlpha(1 + random.nextInt(6)))
                    : new Change.Kill(node);
          };
      tree = change.applyTo(tree);
    }
    return tree;
  }
}
