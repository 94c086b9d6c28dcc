package meb.solve.repair;

import static meb.model.BroadcastTree.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import meb.model.BroadcastTree;
import meb.solve.Job;
import meb.solve.Solver;
import meb.solve.Step;
import meb.solve.auto.Auto;
import meb.solve.exact.BranchAndCut;
import meb.solve.exact.ChangeLimit;
import meb.solve.search.CompactNetwork;
import meb.solve.search.NeighbourTable;
import meb.solve.search.Rng;
import meb.solve.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * Searches the trees that change at most so many surviving links, by {@link RepairAnnealer}s and,
 * if a proof is wanted, {@link BranchAndCut}. Its lower bound holds for those trees only.
 */
final class ChangeLimitedSearch extends Search {
  private static final int ANNEALERS = 4;
  private static final int UNLIMITED_STEPS = 8;

  /** A move takes O(n), so moves times nodes stay below this. */
  private static final int WORK = 400_000;

  /** With fewer, little is left of a tree that changes whatever it likes. */
  private static final int LEAST_CHANGES_TO_TRIM = 4;

  /** Batches of annealing before the proof: a poor tree would make that far larger. */
  private final int headStart;

  private final List<RepairAnnealer> annealers = new ArrayList<>();
  private final int[] start;
  private final @Nullable BranchAndCut branchAndCut;
  private final SurvivingLinks surviving;
  private final @Nullable Solver unlimited;
  private int batches;

  /** The job's tree spans, and keeps within the limit. */
  ChangeLimitedSearch(Job job, SurvivingLinks surviving, int changes, boolean proves) {
    super(job);
    ChangeLimit limit = limit(network, surviving.damaged(), changes);
    NeighbourTable table = new NeighbourTable(network);
    Rng random = new Rng(job.seed());
    for (int i = 0; i < ANNEALERS; i++) {
      annealers.add(new RepairAnnealer(table, limit, random.split()));
    }
    offerStart(job);
    this.surviving = surviving;
    unlimited =
        changes < LEAST_CHANGES_TO_TRIM
            ? null
            : Auto.start(new Job(job.start(), job.seed(), job.settings(), 1));
    start = bestParents();
    headStart = network.size() / 10;
    branchAndCut = proves ? new BranchAndCut(table, limit) : null;
  }

  static ChangeLimit limit(CompactNetwork network, BroadcastTree damaged, int changes) {
    int[] compact = new int[damaged.network().size()];
    Arrays.fill(compact, ChangeLimit.UNREACHABLE);
    IntStream.range(0, network.size()).forEach(node -> compact[network.original(node)] = node);
    int[] parents =
        IntStream.range(0, network.size())
            .map(node -> damaged.parent(network.original(node)))
            .map(parent -> parent == NONE ? NONE : compact[parent])
            .toArray();
    return new ChangeLimit(parents, changes);
  }

  @Override
  public Step step() {
    // The first round comes early, so that even a short run has a bound.
    if (branchAndCut == null
        || batches <= (iterations() == 0 ? 0 : headStart + Math.sqrt((double) iterations()))) {
      anneal();
      if (branchAndCut != null) {
        return Step.SEARCHED;
      }
      countIteration();
      return new Step.Annealed(ANNEALERS, 0);
    }
    branchAndCut
        .round(bestCost(), workers)
        .ifPresent(
            parents ->
                offer(network.cost(parents), () -> network.parentsOf(network.toTree(parents))));
    countIteration();
    return new Step.Branched(branchAndCut.openCount());
  }

  /**
   * One annealer starts from the best tree, the others from their own and now and then from the
   * first.
   */
  private void anneal() {
    int[] best = bestParents();
    int[] fresh = trimmedUnlimitedTree().orElse(start);
    int moves = Math.min(8 * Math.min(5, batches + 1) * network.size(), WORK / network.size());
    workers.run(
        ANNEALERS,
        i -> {
          RepairAnnealer annealer = annealers.get(i);
          annealer.anneal(
              i == 0
                  ? best
                  : batches % (1 << (2 * i - 1)) == 0
                      ? (i == 1 ? fresh : start)
                      : annealer.bestParents(),
              moves);
        });
    annealers.forEach(annealer -> offer(annealer.bestCost(), annealer::bestParents));
    batches++;
  }

  /** The best trees of all are often of another family, which annealing would hardly reach. */
  private Optional<int[]> trimmedUnlimitedTree() {
    if (unlimited == null) {
      return Optional.empty();
    }
    for (int step = 0; step < UNLIMITED_STEPS; step++) {
      unlimited.step();
    }
    return annealers.get(0).trimmed(network.parentsOf(surviving.restoredIn(unlimited.tree())));
  }

  @Override
  public void close() {
    if (unlimited != null) {
      unlimited.close();
    }
    super.close();
  }

  @Override
  public boolean finished() {
    return branchAndCut != null && branchAndCut.isComplete();
  }

  @Override
  public OptionalDouble lowerBound() {
    return branchAndCut == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(network.toEnergy(Math.min(bestCost(), branchAndCut.lowerBound())));
  }
}
