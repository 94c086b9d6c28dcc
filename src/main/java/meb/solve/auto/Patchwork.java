package meb.solve.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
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
 * The search for large networks, in O(n) memory: BIP's tree, large discs laid over it, and then one
 * small patch annealed after another. When patches stop paying it tries other large discs.
 */
final class Patchwork extends Search {
  private static final int PATCHES_PER_ITERATION = 8;
  private static final int LINKS_PER_STEP = 200;

  /** Patches have stopped paying when a patch for every so many nodes has gained too little. */
  private static final int NODES_PER_PATCH = 10;

  private static final double LEAST_GAIN = 1e-3;

  private final Rng random;
  private final Solver bip;
  private @Nullable PlainTree tree;
  private @Nullable LargeDiscs largeDiscs;
  private double costAtLastGain;
  private int patchesSinceGain;

  Patchwork(Job job) {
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
    } else if (largeDiscs != null) {
      Optional<PlainTree> next = largeDiscs.addOne(tree);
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
    adopt(new PlainTree(network, parents));
    largeDiscs = new LargeDiscs(network, random);
  }

  private void adopt(PlainTree next) {
    tree = next;
    offer(next.cost, () -> next.parents);
    if (next.cost > costAtLastGain || next.cost < costAtLastGain * (1 - LEAST_GAIN)) {
      costAtLastGain = next.cost;
      patchesSinceGain = 0;
    }
  }

  /** Returns how many of them gained. */
  private int annealPatches(PlainTree before) {
    List<Rng> randoms = Stream.generate(random::split).limit(PATCHES_PER_ITERATION).toList();
    List<List<Link>> proposals =
        new ArrayList<>(Collections.nCopies(PATCHES_PER_ITERATION, List.of()));
    workers.run(
        PATCHES_PER_ITERATION,
        i ->
            proposals.set(
                i, new Patch(before, busyNode(before, randoms.get(i))).improve(randoms.get(i))));
    PlainTree after = before;
    int kept = 0;
    for (List<Link> changes : proposals) {
      PlainTree next = withChangesIfTheyHold(after, changes);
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
  private static int busyNode(PlainTree tree, Rng random) {
    int node = random.nextInt(tree.parents.length);
    for (int tries = 0; tries < 100 && tree.powers[node] == 0; tries++) {
      node = random.nextInt(tree.parents.length);
    }
    return node;
  }

  /** Patches of one iteration start from the same tree, so one may spoil another. */
  private PlainTree withChangesIfTheyHold(PlainTree current, List<Link> changes) {
    int[] parents = current.parents.clone();
    changes.forEach(link -> parents[link.child()] = link.parent());
    if (changes.stream().allMatch(link -> PlainTree.leadsToSource(parents, link.child()))) {
      PlainTree changed = new PlainTree(network, parents);
      return Energies.lower(changed.cost, current.cost) ? changed : current;
    }
    return current;
  }
}
