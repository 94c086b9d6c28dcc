package meb.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import meb.lab.Tradeoff;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import meb.testing.BruteForce;
import meb.testing.Networks;
import meb.testing.Trees;
import org.junit.jupiter.api.Test;

class WallsTest {
  private static double loss(Network network, Wall... walls) {
    Network walled = network.withFeature(new Walls(List.of(walls)));
    assertThat(walled.cost(1, 0)).isEqualTo(walled.cost(0, 1));
    double loss = Decibels.of(walled.cost(0, 1) / network.cost(0, 1));
    assertThat(LinkBudget.of(walled, 0, 1).wallLoss()).isCloseTo(loss, within(1e-9));
    return Math.rint(1e6 * loss) / 1e6;
  }

  @Test
  void theOptimumBehindTwoWallsIsTheReferenceValue() {
    Network open = Network.of("twelve", Networks.instance("u20.00").nodes().subList(0, 12));
    Network walled =
        open.withFeature(
            new Walls(List.of(new Wall(500, 0, 500, 700, 6.9), new Wall(0, 450, 800, 450, 3.4))));
    Result result = Run.solve(Catalogue.EXACT, walled, 1, Budget.UNLIMITED);
    assertThat(result.provedOptimal()).isTrue();
    Trees.assertSameEnergy(result.tree().energy(), 503_205.648414);
  }

  @Test
  void aJointIsPaidOnce() {
    Network link = Networks.at(0, 0, 0.6, 0.2);
    Wall up = new Wall(0.3, 0.1, 0.3, 5, 3);
    Wall down = new Wall(0.3, -5, 0.3, 0.1, 3);
    assertThat(loss(link, up, down)).as("straight").isEqualTo(3);
    assertThat(loss(link, up, down.withLoss(12))).as("the thicker").isEqualTo(12);
    assertThat(loss(link, up, new Wall(0.3, 0.1, -4, 4, 3))).as("a corner, grazed").isEqualTo(3);
    assertThat(loss(link, new Wall(0.3, -5, 0.3, 5, 6), new Wall(0.3, 0.1, 9, 0.1, 3)))
        .as("a T")
        .isEqualTo(6);
    assertThat(loss(link, up, down, new Wall(0.5, -1, 0.5, 1, 4)))
        .as("and another wall")
        .isEqualTo(7);
  }

  @Test
  void aLinkAlongAWallOrFromItPaysNothing() {
    Network link = Networks.at(0, 0, 10, 0);
    assertThat(
            loss(
                link,
                new Wall(2, 0, 7, 0, 3),
                new Wall(0, -1, 0, 1, 3),
                new Wall(4, 0, 4, 0, 3),
                new Wall(11, -1, 11, 1, 3)))
        .isZero();
  }

  /** On a lattice, links meet joints all the time, and nodes lie on walls. */
  @Test
  void wholeRowsAgreeWithSingleLinks() {
    Random random = new Random(1);
    Network open = Networks.at(random.ints(160, 0, 12).asDoubleStream().map(x -> x / 10).toArray());
    Walls walls =
        new Walls(
            Stream.generate(() -> random.ints(5, 0, 12).toArray())
                .map(v -> new Wall(v[0] / 10.0, v[1] / 10.0, v[2] / 10.0, v[3] / 10.0, v[4]))
                .limit(40)
                .toList());
    Network walled = open.withFeature(walls);
    Network larger = new Change.Scale(10).applyTo(BroadcastTree.bare(walled)).network();
    for (int from = 0; from < open.size(); from++) {
      for (int to = 0; to < open.size(); to++) {
        double loss =
            walls.between(open.node(from), open.node(to)).stream().mapToDouble(Wall::loss).sum();
        Trees.assertSameEnergy(
            walled.cost(from, to), open.cost(from, to) * Math.pow(10, loss / 10));
        Trees.assertSameEnergy(larger.cost(from, to), 100 * walled.cost(from, to));
      }
    }
  }

  @Test
  void aMovedNodeIsPricedAnew() {
    Network walled =
        Networks.at(0, 0, 10, 0).withFeature(new Walls(List.of(new Wall(5, -1, 5, 1, 10))));
    assertThat(walled.cost(0, 1)).isEqualTo(1_000);
    assertThat(new Change.Move(1, 0, 10).applyTo(BroadcastTree.bare(walled)).network().cost(0, 1))
        .isEqualTo(100);
    assertThat(walled.cost(0, 1)).isEqualTo(1_000);
  }

  @Test
  void aProofHoldsHoweverThickTheWalls() {
    for (long seed = 0; seed < 150; seed++) {
      Network open = Networks.awkward(seed, 10);
      Random random = new Random(seed);
      Network walled =
          open.withFeature(
              new Walls(
                  Networks.walls(open, random).stream()
                      .map(wall -> wall.withLoss(1.8 * wall.loss()))
                      .toList()));
      Result result = Run.solve(Catalogue.EXACT, walled, 1, Budget.UNLIMITED);
      assertThat(result.provedOptimal()).isTrue();
      Trees.assertSameEnergy(result.tree().energy(), BruteForce.optimum(walled));
    }
  }

  @Test
  void theTradeOffSparesTheBusiestNodeEvenIfItsLinkIsShort() {
    Network walled =
        Networks.at(0, 0, 2, 0, 1, 4).withFeature(new Walls(List.of(new Wall(1, -1, 1, 1, 7))));
    List<Tradeoff.Point> front =
        new Tradeoff(30, Budget.UNLIMITED, 1, 1).front(walled, soFar -> {}, () -> false);
    assertThat(front)
        .extracting(point -> Math.rint(point.tree().peakPower()))
        .containsExactly(20.0, 17.0);
  }

  @Test
  void wrongWallsAreRefused() {
    assertThatThrownBy(() -> new Wall(0, 0, 1, 1, -3)).hasMessageContaining("cannot be negative");
    assertThatThrownBy(() -> new Walls(Collections.nCopies(10_001, new Wall(0, 0, 1, 1, 3))))
        .hasMessageContaining("at most 10,000 walls");
  }
}
