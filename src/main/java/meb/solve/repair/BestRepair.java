package meb.solve.repair;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.InputException;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Parameter;
import meb.solve.Repair;
import meb.solve.Run;
import meb.solve.Settings;
import meb.solve.Solver;
import meb.solve.Step;
import meb.solve.catalogue.Catalogue;
import meb.solve.exact.Exact;
import meb.solve.search.NeighbourTable;
import org.jspecify.annotations.Nullable;

/**
 * The tree of least energy among those that change at most K of a damaged tree's surviving links.
 * With K = 0 it searches the {@link Contraction}; with more, it is a {@link ChangeLimitedSearch};
 * and once every link may change, it is the ordinary problem. All start from CIP's repair. Where
 * ranges leave no tree within K changes, the limit is that of {@link FewestChanges}. NP-hard.
 */
public final class BestRepair implements Solver {
  public static final Parameter CHANGES =
      new Parameter(
          "changes",
          "Changed links",
          "How many surviving links may change",
          0,
          0,
          Network.MAX_NODES,
          true);

  /** Finds and proves. Its job's tree is the damaged one, and its result has a repair bound. */
  public static final Algorithm EXACT = repairing(Catalogue.EXACT, "Best repair");

  /** Only searches, but on larger networks too. */
  public static final Algorithm AUTO = repairing(Catalogue.AUTO, "Best repair found");

  private static final long ITERATIONS_WITHOUT_CHANGES = 10;

  private final SurvivingLinks surviving;
  private final boolean unlimited;
  private final @Nullable Contraction contraction;
  private final Solver search;
  private BroadcastTree best;
  private double searchEnergy = Double.POSITIVE_INFINITY;

  private static Algorithm repairing(Algorithm search, String label) {
    return new Algorithm(
        search.name(),
        label,
        "The cheapest tree that keeps the surviving links",
        search.source(),
        Algorithm.Kind.SEARCH,
        Network.MAX_NODES,
        List.of(CHANGES),
        job -> new BestRepair(search, job));
  }

  private BestRepair(Algorithm algorithm, Job job) {
    surviving = new SurvivingLinks(job.start());
    int asked = (int) job.settings().get(CHANGES);
    BroadcastTree byCip = Repair.of(job.start(), Catalogue.CIP, job.seed()).result().tree();
    BroadcastTree feasible = changesIn(byCip) <= asked ? byCip : fewestChanges();
    int changes = Math.max(asked, changesIn(feasible));
    best = changesIn(byCip) <= changes ? lower(byCip, feasible) : feasible;
    unlimited = changes >= job.start().links().size();
    boolean proves = algorithm.equals(Catalogue.EXACT);
    int maxNodes =
        proves ? Exact.MAX_NODES : unlimited ? Network.MAX_NODES : NeighbourTable.MAX_NODES;
    if (changes > 0 && !unlimited) {
      requireSize(job.network(), maxNodes, proves);
      best = changesIn(feasible) == 0 ? lower(best, bestWithoutChanges(job)) : best;
    }
    contraction = changes == 0 && !unlimited ? new Contraction(surviving, best) : null;
    Job inner =
        new Job(
            contraction == null ? best : BroadcastTree.bare(contraction.table()),
            job.seed(),
            Settings.DEFAULTS,
            job.threads());
    requireSize(inner.network(), maxNodes, proves);
    search =
        contraction != null || unlimited
            ? algorithm.start(inner)
            : new ChangeLimitedSearch(inner, surviving, changes, proves);
  }

  /** Quick to find, and it keeps a short search with changes from ending above one without. */
  private static BroadcastTree bestWithoutChanges(Job job) {
    try (Run run =
        new Run(AUTO, new Job(job.start(), job.seed(), Settings.DEFAULTS, job.threads()))) {
      return run.runUntil(Budget.UNLIMITED.withIterations(ITERATIONS_WITHOUT_CHANGES), () -> false)
          .tree();
    }
  }

  private static BroadcastTree lower(BroadcastTree kept, BroadcastTree other) {
    return Energies.lower(other.energy(), kept.energy()) ? other : kept;
  }

  private BroadcastTree fewestChanges() {
    requireSize(surviving.damaged().network(), NeighbourTable.MAX_NODES, false);
    return FewestChanges.tree(surviving);
  }

  private void requireSize(Network searched, int maxNodes, boolean proves) {
    if (searched.livingCount() > maxNodes) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "this repair has %,d nodes to decide on, and %s handles at most %,d; use %s instead",
              searched.livingCount(),
              proves ? "exact" : "the search for the best repair",
              maxNodes,
              proves ? "auto" : "cip"));
    }
  }

  private int changesIn(BroadcastTree tree) {
    return surviving.changedIn(tree).size();
  }

  @Override
  public Step step() {
    Step step = search.step();
    if (search.bestEnergy() < searchEnergy) {
      searchEnergy = search.bestEnergy();
      BroadcastTree tree =
          contraction == null
              ? surviving.restoredIn(search.tree())
              : contraction.expand(search.tree());
      best = lower(best, tree);
    }
    return step;
  }

  @Override
  public boolean finished() {
    return search.finished()
        || (contraction != null && !Energies.lower(contraction.fixedEnergy(), best.energy()));
  }

  @Override
  public long iterations() {
    return search.iterations();
  }

  @Override
  public double bestEnergy() {
    return best.energy();
  }

  @Override
  public BroadcastTree tree() {
    return best;
  }

  @Override
  public OptionalDouble lowerBound() {
    return unlimited ? search.lowerBound() : OptionalDouble.empty();
  }

  @Override
  public OptionalDouble repairLowerBound() {
    double bound = search.lowerBound().orElse(0);
    return OptionalDouble.of((contraction == null ? 0 : contraction.fixedEnergy()) + bound);
  }

  @Override
  public void close() {
    search.close();
  }
}
