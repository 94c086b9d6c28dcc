package meb.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import meb.experiment.Batch;
import meb.experiment.NumberList;
import meb.solve.Algorithm;
import meb.solve.catalogue.Catalogue;
import meb.solve.repair.Repairer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The paper's experiment on repairs. */
@Command(
    name = "failures",
    description =
        "Remove and insert nodes as the paper's section 5.5.1 does, and repair with each algorithm."
            + " Without --remove or --insert, both are 10,20,50.",
    footer = {
      "%nExample:",
      "  meb failures u50 u100 --remove 10,20,50 --algorithms cip,bip,exact --out repairs.csv"
    })
final class FailuresCommand implements Runnable {
  private static final List<Double> PAPERS_SHARES = List.of(10.0, 20.0, 50.0);

  @Spec private CommandSpec spec;

  @Option(
      names = "--remove",
      paramLabel = "PERCENT",
      description = "Each block of this share of the nodes fails in turn.")
  private List<String> removals = new ArrayList<>();

  @Option(
      names = "--insert",
      paramLabel = "PERCENT",
      description = "This share of new nodes arrives at random.")
  private List<String> insertions = new ArrayList<>();

  @Option(
      names = "--algorithms",
      paramLabel = "NAME",
      split = ",",
      description =
          "Constructive algorithms (default: all of them), and exact or auto for the best repair."
              + " Without --time or --iterations, each of its searches gets 200 iterations of"
              + " exact, or 10 of auto.")
  private List<String> algorithms = Catalogue.repairs().stream().map(Algorithm::name).toList();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "How often each insertion is drawn (default: ${DEFAULT-VALUE}).")
  private int runs = 10;

  @Mixin private BudgetOptions limits;
  @Mixin private BatchOptions batch;

  @Override
  public void run() {
    boolean unset = removals.isEmpty() && insertions.isEmpty();
    batch.run(
        Batch.repairs(
            batch.batchNetworks(),
            Batch.algorithms(algorithms).stream()
                .map(Repairer::of)
                .map(
                    each ->
                        each.searches() ? each.withBudget(limits.budgetOr(each.budget()), 1) : each)
                .toList(),
            unset ? PAPERS_SHARES : shares(removals),
            unset ? PAPERS_SHARES : shares(insertions),
            batch.seed(),
            runs),
        Stream.concat(removals.stream(), insertions.stream())
            .flatMap(list -> NumberList.remark(list).stream())
            .toList(),
        spec);
  }

  private static List<Double> shares(List<String> lists) {
    return lists.stream().flatMap(list -> NumberList.parse(list).stream()).distinct().toList();
  }
}
