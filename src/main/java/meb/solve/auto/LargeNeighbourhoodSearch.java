package meb.solve.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Link;
import meb.solve.Job;
import meb.solve.Solver;
import meb.solve.Step;
import meb.solve.construct.Construction;
import meb.solve.search.Rng;
import meb.solve.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * Our search for large networks. It lays large discs over BIP's tree, and then optimises one small
 * {@link Patch} after another while the rest stays fixed. When patches stop paying it tries other
 * large discs. A multicast to few has its routes annealed first, by {@link Rerouting}. O(n²) for
 * BIP, then O(n log n) a patch beside its annealing; O(n) memory.
 */
final class LargeNeighbourhoodSearch extends Search {
  private static final int PATCHES_PER_ITERATION = 8;
  private static final int LINKS_PER_STEP = 200;

  /** Patches have stopped paying when a patch for every so many nodes has gained too little. */
  private static final int NODES_PER_PATCH = 10;

  private static final double LEAST_GAIN = 1e-3;

  /** A multicast is rerouted if it has at least this many nodes for each receiver. */
  private static final int NODES_PER_RECEIVER = 4;

  private static final int REROUTINGS = 2;
  private static final int REROUTING_ITERATIONS = 40;

  /** A rerouting's move takes O(n), so an iteration's moves times nodes stay below this. */
  private static final int REROUTING_WORK = 100_000;

  private final Rng random;
  private final Solver bip;
  private @Nullable ParentArrayTree tree;
  private @Nullable LargeDiscInsertion largeDiscs;
  private @Nullable NearestNodes nearest;
  private List<Rerouting> reroutings = List.of();
  private int reroutingIterationsLeft;
  private double costAtLastGain;
  private int patchesSinceGain;

  LargeNeighbourhoodSearch(Job job) {
    super(job);
    random = new Rng(job.seed());
    bip =
        Construction.bip(new Job(BroadcastTree.bare(job.network()), job.seed(), job.settings(), 1));
    if (offerStart(job)) {
      beginWith(bestParents());
    }
  }

  @Override
  public Step step() {
    if (tree == null) {
      buildBipTree();
    } else if (reroutingIterationsLeft > 0) {
      reroute();
      countIteration();
      return new Step.Annealed(REROUTINGS, 0);
    } else if (largeDiscs != null) {
      Optional<ParentArrayTree> next = largeDiscs.addOne(tree);
      next.ifPresentOrElse(this::adopt, () -> largeDiscs = null);
    } else {
      countIteration();
      return new Step.Patched(PATCHES_PER_ITERATION, annealPatches(tree));
    }
    return Step.SEARCHED;
  }

  private void buildBipTree() {
    for (int links = 0; links < LINKS_PER_STEP && !bip.finished(); links++) {
      bip.step();
    }
    if (bip.finished()) {
      beginWith(network.parentsOf(bip.tree()));
    }
  }

  private void beginWith(int[] parents) {
    ParentArrayTree start = new ParentArrayTree(network, parents);
    adopt(start);
    largeDiscs = new LargeDiscInsertion(network, random);
    long receivers = IntStream.range(1, network.size()).filter(network::isReceiver).count();
    if (receivers > 0 && receivers * NODES_PER_RECEIVER <= network.size()) {
      NearestNodes near = Objects.requireNonNullElseGet(nearest, () -> new NearestNodes(network));
      nearest = near;
      reroutings =
          Stream.generate(() -> new Rerouting(start, near, random.split()))
              .limit(REROUTINGS)
              .toList();
      reroutingIterationsLeft = REROUTING_ITERATIONS;
    }
  }

  private void reroute() {
    double heat = (double) --reroutingIterationsLeft / REROUTING_ITERATIONS;
    workers.run(
        REROUTINGS, i -> reroutings.get(i).anneal(REROUTING_WORK / network.size() + 1, heat));
    Rerouting best = Collections.min(reroutings, Comparator.comparingDouble(Rerouting::bestCost));
    offer(best.bestCost(), best::bestParents);
    if (reroutingIterationsLeft == 0) {
      adopt(new ParentArrayTree(network, network.parentsOf(network.toTree(best.bestParents()))));
    }
  }

  private void adopt(ParentArrayTree next) {
    tree = next;
    offer(next.cost, () -> next.parents);
    if (next.cost > costAtLastGain || next.cost < costAtLastGain * (1 - LEAST_GAIN)) {
      costAtLastGain = next.cost;
      patchesSinceGain = 0;
    }
  }

  /** Returns how many of them gained. */
  private int annealPatches(ParentArrayTree before) {
    List<Rng> randoms = Stream.generate(random::split).limit(PATCHES_PER_ITERATION).toList();
    List<List<Link>> proposals =
        new ArrayList<>(Collections.nCopies(PATCHES_PER_ITERATION, List.of()));
    workers.run(
        PATCHES_PER_ITERATION,
        i ->
            proposals.set(
                i,
                new Patch(before, randomTransmitter(before, randoms.get(i)))
                    .improve(randoms.get(i))));
    ParentArrayTree after = before;
    int kept = 0;
    for (List<Link> changes : proposals) {
      ParentArrayTree next = withChangesIfBetter(after, changes);
      kept += next.cost < after.cost ? 1 : 0;
      after = next;
    }
    patchesSinceGain += PATCHES_PER_ITERATION;
    adopt(after);
    if (patchesSinceGain > network.size() / NODES_PER_PATCH) {
      tree = null;
    }
    return kept;
  }

  /** A transmitter: under a large disc there is nothing to improve. */
  private static int randomTransmitter(ParentArrayTree tree, Rng random) {
    int node = random.nextInt(tree.parents.length);
    for (int tries = 0; tries < 100 && tree.powers[node] == 0; tries++) {
      node = random.nextInt(tree.parents.length);
    }
    return node;
  }

  /** Patches of one iteration start from the same tree, so one may spoil another. */
  private ParentArrayTree withChangesIfBetter(ParentArrayTree current, List<Link> changes) {
    int[] parents = current.parents.clone();
    changes.forEach(link -> parents[link.child()] = link.parent());
    if (changes.stream().allMatch(link -> ParentArrayTree.leadsToSource(parents, link.child()))) {
      ParentArrayTree changed = new ParentArrayTree(network, parents);
      return Energies.lower(changed.cost, current.cost) ? changed : current;
    }
    return current;
  }
}
