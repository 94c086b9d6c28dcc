package meb.solve.exact;

import static meb.testing.Trees.assertSameEnergy;
import static meb.testing.Trees.assertSpansAtStatedEnergy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import meb.model.Layout;
import meb.model.LinkTable;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import meb.solve.local.WorkingTree;
import meb.solve.search.CompactNetwork;
import meb.solve.search.NeighbourTable;
import meb.solve.search.Rng;
import meb.solve.search.WorkerPool;
import meb.testing.BruteForce;
import meb.testing.Networks;
import meb.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No heuristic helps here: a bound that is too high would hide behind a good start. */
class ProofTest {
  private static final int NETWORKS = Integer.getInteger("meb.proofs", 400);

  @Test
  void findsTheBruteForceOptimumFromAPoorTree() {
    for (long seed = 0; seed < NETWORKS; seed++) {
      Network network = Networks.awkward(seed, 13);
      assertFinds(BruteForce.optimum(network), network, Double.POSITIVE_INFINITY);
    }
  }

  @Test
  void findsTheOptimumWhenTheTreeToBeatIsOnlyAHairWorse() {
    for (long seed = 0; seed < NETWORKS; seed++) {
      Network network = Networks.awkward(seed, 13);
      double optimum = BruteForce.optimum(network);
      assertFinds(optimum, network, optimum * (1 + 1e-8));
    }
  }

  @Test
  void findsTheBruteForceOptimumOfEveryVariantAndCombination() {
    for (long seed = 0; seed < 2L * NETWORKS; seed++) {
      Network network = Networks.variant(seed, 10);
      double optimum = BruteForce.optimum(network);
      assertFinds(optimum, network, Double.POSITIVE_INFINITY);
      // A hair above 0 is 0, which no tree can beat.
      if (optimum > 0) {
        assertFinds(optimum, network, optimum * (1 + 1e-8));
      }
    }
  }

  /** Small costs tie often, and a bound that is rounded up too far would lose the optimum. */
  @Test
  void findsTheOptimumOfWholeNumberCostsInAnyUnitFromOneStepAbove() {
    double[] units = {1, 0.1, 7e-9, 3e12};
    for (int seed = 0; seed < NETWORKS / 2; seed++) {
      double unit = units[seed % units.length];
      Network network = wholeNumberCosts(5 + seed % 8, unit, new Random(seed));
      double optimum = BruteForce.optimum(network);
      assertFinds(optimum, network, optimum + unit);
      assertFinds(optimum, network, Double.POSITIVE_INFINITY);
    }
  }

  /** In some, one link is a hair off its whole number, so that there is no common step. */
  private static Network wholeNumberCosts(int size, double unit, Random random) {
    int least = random.nextInt(4);
    int range = 2 + random.nextInt(9);
    double[][] costs = new double[size][size];
    for (double[] row : costs) {
      Arrays.setAll(
          row,
          to -> random.nextBoolean() ? LinkTable.NO_LINK : unit * (least + random.nextInt(range)));
    }
    costs[0][1] *= random.nextInt(3) == 0 ? 1 - 1e-7 : 1;
    return Layout.UNIFORM
        .generate(size, 1)
        .withTable(new LinkTable(LinkTable.Meaning.COSTS, costs));
  }

  /** Odd cycles of relays are where the LP uses halves, and the zero-half cuts come in. */
  @Test
  void findsTheOptimumWhereRelaysOverlapLikeASetCover() {
    for (int seed = 0; seed < NETWORKS; seed++) {
      Network network = overlappingRelays(13, new Random(seed));
      double optimum = BruteForce.optimum(network);
      assertFinds(optimum, network, optimum * (1 + 1e-8));
    }
  }

  /** The source reaches half of the nodes cheaply, and each of those reaches a few of the rest. */
  private static Network overlappingRelays(int size, Random random) {
    int relays = size / 2;
    double[][] costs = new double[size][size];
    for (double[] row : costs) {
      Arrays.fill(row, LinkTable.NO_LINK);
    }
    for (int relay = 1; relay <= relays; relay++) {
      costs[0][relay] = 0.1;
      for (int link = 0; link < 3; link++) {
        costs[relay][relays + 1 + random.nextInt(size - relays - 1)] = 1 + random.nextDouble() / 5;
      }
    }
    return Layout.UNIFORM
        .generate(size, 1)
        .withSource(0)
        .withTable(new LinkTable(LinkTable.Meaning.COSTS, costs));
  }

  @Test
  void threeRelaysThatEachReachTwoOfThreeAreNotUsedByHalves() {
    double[][] costs = new double[7][7];
    for (double[] row : costs) {
      Arrays.fill(row, LinkTable.NO_LINK);
    }
    for (int relay = 1; relay <= 3; relay++) {
      costs[0][relay] = 0;
      costs[relay][4 + relay % 3] = 1;
      costs[relay][4 + (relay + 1) % 3] = 1;
    }
    CompactNetwork compact =
        new CompactNetwork(
            Layout.UNIFORM
                .generate(7, 1)
                .withSource(0)
                .withTable(new LinkTable(LinkTable.Meaning.COSTS, costs)));
    Discs discs = new Discs(new NeighbourTable(compact));
    ConstraintMatrix matrix = new ConstraintMatrix(discs);
    Subproblem root = Subproblem.root(discs);
    matrix.open(root.allowed(), root.warmStart().discs(), 1);
    DualSimplex simplex = new DualSimplex(matrix);
    simplex.load(root.warmStart());
    FractionalSolution solution = new FractionalSolution(matrix);
    solution.readFrom(simplex, 1);

    new CoverSeparator(matrix).separate(solution).forEach(simplex::addRow);
    simplex.optimise(Double.MAX_VALUE);
    assertThat(compact.toEnergy(simplex.objective())).isCloseTo(1.5, within(1e-9));

    solution.readFrom(simplex, 1);
    new ZeroHalfSeparator(matrix, solution).separate(simplex.duals).forEach(simplex::addRow);
    simplex.optimise(Double.MAX_VALUE);
    assertThat(compact.toEnergy(new LagrangianBound(matrix).evaluate(simplex.duals)))
        .isCloseTo(2, within(1e-9));
  }

  @Test
  void aBoundIsRoundedUpToTheStepThatAllPricesShare() {
    CostStep step = CostStep.of(new double[] {0, 0.6, 1.0, 1.4});
    assertThat(step.size()).isCloseTo(0.2, within(1e-12));
    assertThat(step.roundUp(1.5)).isCloseTo(1.6, within(1e-12));
    assertThat(step.roundUp(1.6 + 1e-13)).isCloseTo(1.6, within(1e-12));
    assertThat(step.tighten(1.6 - 1e-9)).isBetween(1.4 + 1e-10, 1.4 + 1e-8);
    assertThat(CostStep.of(new double[] {1, Math.sqrt(2), Math.PI}).roundUp(1.5)).isEqualTo(1.5);
  }

  /** Only the source reaches everyone, each at another price, and one relay saves a little. */
  @Test
  void provesANetworkOfTheLargestSize() {
    double[][] costs = new double[Exact.MAX_NODES][Exact.MAX_NODES];
    for (double[] row : costs) {
      Arrays.fill(row, LinkTable.NO_LINK);
    }
    Arrays.setAll(costs[0], to -> to);
    costs[300][Exact.MAX_NODES - 1] = 0.5;
    Network star =
        Layout.UNIFORM
            .generate(Exact.MAX_NODES, 1)
            .withSource(0)
            .withTable(new LinkTable(LinkTable.Meaning.COSTS, costs));
    assertFinds(Exact.MAX_NODES - 2 + 0.5, star, Double.POSITIVE_INFINITY);
  }

  static List<Reference> provedElsewhere() {
    return Reference.all().stream().filter(each -> each.nodes() <= 50).toList();
  }

  @ParameterizedTest
  @MethodSource("provedElsewhere")
  void findsTheReferenceOptimumFromBipsEnergy(Reference reference) {
    assertFinds(reference.best(), Networks.instance(reference.name()), reference.bip() * 1.001);
  }

  @Test
  void agreesWithTheBestSearchOnNetworksTooLargeForBruteForce() {
    for (long seed = 0; seed < 150; seed++) {
      Network network = Networks.awkward(seed, 30);
      Result found = Run.solve(Catalogue.AUTO, network, 1, Budget.UNLIMITED.withIterations(80));
      assertFinds(found.tree().energy(), network, Double.POSITIVE_INFINITY);
    }
  }

  @Test
  void theBoundHoldsForAnyDualsWhatever() {
    Random random = new Random(1);
    for (long seed = 0; seed < 300; seed++) {
      Network network = Layout.UNIFORM.generate(8, seed);
      CompactNetwork compact = new CompactNetwork(network);
      Discs discs = new Discs(new NeighbourTable(compact));
      ConstraintMatrix matrix = new ConstraintMatrix(discs);
      Subproblem root = Subproblem.root(discs);
      matrix.open(root.allowed(), root.warmStart().discs(), 1);
      double[] duals = new double[matrix.rowCapacity];
      for (int row = 0; row < 20; row++) {
        NodeSet set = new NodeSet(8);
        random.ints(1 + random.nextInt(4), 1, 8).forEach(set::add);
        CoverCut cover = CoverCut.entering(discs, set);
        matrix.addRow(
            row < 15
                ? cover
                : CoverCut.zeroHalf(cover, matrix.cut[row - 15], matrix.cut[row - 10]));
        duals[row] = row == 0 ? Double.NaN : 0.03 * random.nextGaussian();
      }
      assertThat(compact.toEnergy(new LagrangianBound(matrix).evaluate(duals)))
          .isLessThanOrEqualTo(BruteForce.optimum(network) * (1 + 1e-9));
    }
  }

  @Test
  void aSpoiltBasisDoesNotSpoilTheBound() {
    Network network = Networks.instance("u50.03");
    CompactNetwork compact = new CompactNetwork(network);
    Discs discs = new Discs(new NeighbourTable(compact));
    Incumbent poor = new Incumbent(discs, 1);
    Subproblem sound = new LpRelaxation(discs).solve(Subproblem.root(discs), poor).orElseThrow();
    BitSet dearest = new BitSet();
    Arrays.stream(sound.largest(discs)).forEach(dearest::set);
    Subproblem.Basis spoilt = new Subproblem.Basis(sound.warmStart().rows(), false, dearest);
    Subproblem again =
        new LpRelaxation(discs)
            .solve(new Subproblem(sound.allowed(), List.of(), 0, spoilt, 0), poor)
            .orElseThrow();
    assertThat(again.bound()).isGreaterThan(0.95 * sound.bound());
  }

  @Test
  void aRunThatIsStoppedGivesABoundAndClaimsNoProof() {
    Result result =
        Run.solve(
            Catalogue.EXACT, Networks.instance("u100.13"), 1, Budget.UNLIMITED.withIterations(1));
    assertThat(result.provedOptimal()).isFalse();
    assertThat(result.lowerBound().orElseThrow()).isBetween(0.7 * 393_610, 393_610.0);
  }

  @Test
  void theBoundOfWholeNumberCostsIsAWholeNumber() {
    double[][] costs = new double[150][150];
    Random random = new Random(1);
    for (double[] row : costs) {
      Arrays.setAll(row, to -> 3 + random.nextInt(97));
    }
    Network network =
        Layout.UNIFORM.generate(150, 1).withTable(new LinkTable(LinkTable.Meaning.COSTS, costs));
    Result result = Run.solve(Catalogue.EXACT, network, 1, Budget.UNLIMITED.withIterations(1));
    assertThat(result.provedOptimal()).isFalse();
    assertThat(result.lowerBound().orElseThrow()).isPositive().matches(bound -> bound % 1 == 0);
  }

  @Test
  void aFinishedRunHasItsEnergyAsItsBound() {
    Result result = Run.solve(Catalogue.EXACT, Networks.instance("u20.03"), 1, Budget.UNLIMITED);
    assertThat(result.provedOptimal()).isTrue();
    assertThat(result.lowerBound()).hasValue(result.tree().energy());
  }

  /** Starts from a random tree, or from {@code energyToBeat} if lower. */
  private static void assertFinds(double optimum, Network network, double energyToBeat) {
    CompactNetwork compact = new CompactNetwork(network);
    WorkingTree poor = new WorkingTree(new NeighbourTable(compact));
    poor.randomise(new Rng(1));
    int[] best = poor.parents();
    double start = Math.min(compact.cost(best), energyToBeat / compact.toEnergy(1));
    BranchAndCut proof = new BranchAndCut(new NeighbourTable(compact));
    try (WorkerPool workers = new WorkerPool(1)) {
      while (!proof.isComplete()) {
        best = proof.round(start, workers).orElse(best);
        assertThat(compact.toEnergy(proof.lowerBound()))
            .as("bound of %s", network)
            .isLessThanOrEqualTo(optimum * (1 + 1e-9));
      }
    }
    assertSpansAtStatedEnergy(compact.toTree(best));
    assertSameEnergy(compact.toTree(best).energy(), optimum);
    assertSameEnergy(compact.toEnergy(proof.lowerBound()), optimum);
  }
}
