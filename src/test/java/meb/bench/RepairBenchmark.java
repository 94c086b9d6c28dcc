package meb.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import meb.lab.MassFailures;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.solve.Effort;
import meb.solve.Repair;
import meb.solve.Result;
import meb.solve.catalogue.Catalogue;
import meb.solve.repair.Repairer;
import meb.testing.Networks;
import meb.testing.Reference;

/**
 * How long the best repair takes to find and to prove, from the best trees of u100, on one thread.
 */
final class RepairBenchmark {
  private static final int STORMS_PER_NETWORK = 10;

  private RepairBenchmark() {}

  static void run() {
    List<Result> single = new ArrayList<>();
    List<Result> storms = new ArrayList<>();
    List<Double> busiestExcess = new ArrayList<>();
    for (Reference reference :
        Reference.all().stream().filter(each -> each.nodes() == 100).toList()) {
      BroadcastTree tree =
          Trials.solve(
                  Catalogue.AUTO,
                  Networks.instance(reference.name()),
                  1,
                  2,
                  Trials.seconds(20).withTarget(reference.best()))
              .tree();
      for (int node = 1; node < tree.network().size(); node++) {
        BroadcastTree damaged = new Change.Kill(node).applyTo(tree);
        Result best = bestRepair(damaged, 10);
        single.add(best);
        if (node == tree.busiestRelay().orElseThrow()) {
          busiestExcess.add(
              Repair.of(damaged, Catalogue.CIP, 1).result().tree().energy() / best.tree().energy()
                  - 1);
        }
      }
      for (int seed = 1; seed <= STORMS_PER_NETWORK; seed++) {
        storms.add(
            bestRepair(
                Change.applyAll(MassFailures.atRandom(tree.network(), 0.2, seed), tree), 10));
      }
    }
    report("one failure, found", single, Effort::secondsToBest, 0.2, 95);
    report("one failure, proved", single, Effort::seconds, 1, 95);
    report("a fifth fail, proved", storms, Effort::seconds, 10, 90);
    DoubleSummaryStatistics excess =
        busiestExcess.stream().mapToDouble(share -> 100 * share).summaryStatistics();
    System.out.printf(
        "CIP above the best repair after the busiest relay fails: mean %.1f %%, at most %.1f %%%n",
        excess.getAverage(), excess.getMax());
  }

  private static Result bestRepair(BroadcastTree damaged, double seconds) {
    return Repairer.of(Catalogue.EXACT)
        .withBudget(Trials.seconds(seconds), 1)
        .mend(damaged, 1, () -> false)
        .result();
  }

  /** A case without a proof counts as missed. */
  private static void report(
      String what,
      List<Result> results,
      ToDoubleFunction<Effort> seconds,
      double limit,
      int target) {
    double[] times =
        results.stream()
            .mapToDouble(
                result ->
                    result.repairProved()
                        ? seconds.applyAsDouble(result.effort())
                        : Double.POSITIVE_INFINITY)
            .sorted()
            .toArray();
    System.out.printf(
        "%s within %s s: %.1f %% of %d cases (target %d %%); that share takes %.4f s, the slowest"
            + " %.4f s%n",
        what,
        limit,
        100.0 * Arrays.stream(times).filter(time -> time <= limit).count() / times.length,
        times.length,
        target,
        times[times.length * target / 100],
        times[times.length - 1]);
  }
}
