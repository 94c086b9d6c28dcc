package meb.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import meb.draw.ColourRole;
import meb.draw.CurveChart;
import meb.draw.Emphasis;
import meb.draw.Mark;
import meb.lab.DearestChoice;
import meb.lab.Studies;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Network;
import meb.radio.Units;
import meb.report.Cell;
import meb.report.Table;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Repair;
import meb.solve.Result;
import meb.solve.catalogue.Catalogue;
import meb.solve.exact.Exact;
import meb.solve.repair.Repairer;
import meb.solve.repair.SurvivingLinks;
import meb.solve.search.NeighbourTable;
import meb.text.Figures;
import meb.variant.ProblemText;

/**
 * Energy against the surviving links that change: from a rule's repair, through the best repair, to
 * the best tree of all.
 *
 * @param best the best repair, as far as it has been found
 * @param others trees that may change surviving links
 */
public record RecoveryStudy(
    Repair repair, Optional<Result> best, Optional<DearestChoice> dearest, List<Result> others)
    implements Study {

  private static final double SECONDS_TO_PROVE = 5;
  private static final double SECONDS_TO_BLAME = 20;

  /** A tree to choose, and how many surviving links it changes. */
  public record Option(String name, Result result, int changed) {
    public double energy() {
      return result.tree().energy();
    }

    private CurveChart.Point place() {
      return new CurveChart.Point(changed, energy());
    }
  }

  public static RecoveryStudy before(Repair repair) {
    return new RecoveryStudy(repair, Optional.empty(), Optional.empty(), List.of());
  }

  /**
   * The search for the best tree, and those in between, each take at most about {@code seconds}.
   * The listener hears it grow.
   */
  public static RecoveryStudy of(
      Repair repair,
      long seed,
      double seconds,
      Consumer<RecoveryStudy> listener,
      BooleanSupplier cancelled) {
    Budget budget = Budget.UNLIMITED.withSeconds(seconds);
    BroadcastTree damaged = repair.damaged();
    Optional<Result> best =
        Repairer.of(Catalogue.EXACT)
            .withBudget(budget.withSeconds(SECONDS_TO_PROVE), 1)
            .mendIfAble(damaged, seed, cancelled)
            .map(Repair::result);
    listener.accept(new RecoveryStudy(repair, best, Optional.empty(), List.of()));
    Repairer search = Repairer.of(Catalogue.AUTO);
    long deadline = System.nanoTime() + (long) (1e9 * SECONDS_TO_BLAME);
    Optional<DearestChoice> dearest =
        best.flatMap(
            found ->
                DearestChoice.of(
                    repair,
                    found.tree().energy(),
                    search,
                    () -> cancelled.getAsBoolean() || System.nanoTime() > deadline));
    RecoveryStudy study = new RecoveryStudy(repair, best, dearest, List.of());
    listener.accept(study);
    boolean proves = damaged.network().livingCount() <= Studies.MOST_NODES_TO_PROVE;
    study =
        study.with(
            Repairer.of(proves ? Catalogue.EXACT : Catalogue.AUTO)
                .withChanges(Network.MAX_NODES)
                .withBudget(
                    proves || damaged.network().livingCount() > Exact.MAX_NODES
                        ? budget
                        : budget.withIterations(Studies.ITERATIONS_FOR_A_START),
                    1)
                .mend(damaged, seed, cancelled)
                .result());
    int most =
        damaged.network().livingCount() > NeighbourTable.MAX_NODES ? 0 : study.lowest().changed;
    Repairer brief =
        search.withBudget(Budget.UNLIMITED.withSeconds(seconds / 6).withIterations(10), 1);
    for (int changes = 1; changes < most && !cancelled.getAsBoolean(); changes *= 2) {
      listener.accept(study);
      study =
          brief
              .withChanges(changes)
              .mendIfAble(damaged, seed, cancelled)
              .map(Repair::result)
              .map(study::with)
              .orElse(study);
    }
    return study;
  }

  public RecoveryStudy with(Result other) {
    return new RecoveryStudy(
        repair, best, dearest, Stream.concat(others.stream(), Stream.of(other)).toList());
  }

  private String ruleName() {
    String name = repair.result().setup().algorithm();
    return Catalogue.find(name).map(Algorithm::label).orElse(name);
  }

  private Option option(String name, Result result) {
    return new Option(
        name, result, new SurvivingLinks(repair.damaged()).changedIn(result.tree()).size());
  }

  /**
   * The rule's own repair, the best one if it differs, and then each tree that saves more for more
   * changes.
   */
  public List<Option> options() {
    List<Option> options = new ArrayList<>(List.of(option(ruleName(), repair.result())));
    best.filter(found -> !Energies.same(found.tree().energy(), repair.result().tree().energy()))
        .ifPresent(
            found ->
                options.add(
                    option(found.repairProved() ? "Best repair" : "Best repair found", found)));
    double least = options.stream().mapToDouble(Option::energy).min().orElseThrow();
    for (Option other :
        others.stream()
            .map(result -> option("", result))
            .sorted(Comparator.comparingInt(Option::changed).thenComparingDouble(Option::energy))
            .toList()) {
      if (Energies.lower(other.energy(), least)) {
        least = other.energy();
        options.add(new Option(name(other.energy()), other.result, other.changed));
      }
    }
    return options;
  }

  private String name(double energy) {
    if (others.stream().anyMatch(other -> Energies.lower(other.tree().energy(), energy))) {
      return "In between";
    }
    return isOptimum(energy) ? "Optimum" : "Best found";
  }

  private boolean isOptimum(double energy) {
    return others.stream()
        .anyMatch(other -> other.provedOptimal() && Energies.same(other.tree().energy(), energy));
  }

  public Option lowest() {
    return options().stream().min(Comparator.comparingDouble(Option::energy)).orElseThrow();
  }

  /** "CIP is 14.9 % above the best repair". */
  public Optional<String> verdict() {
    double own = repair.result().tree().energy();
    return best.map(
        found -> {
          double energy = found.tree().energy();
          if (Energies.lower(energy, own)) {
            return ruleName()
                + (found.repairProved() ? " is " : " is at least ")
                + Figures.standing(own, energy)
                + " the best repair";
          }
          if (Energies.lower(own, energy)) {
            return ruleName() + " changed more links than it had to";
          }
          if (repair.tried().isEmpty()) {
            return "There was nothing to repair";
          }
          return found.repairProved()
              ? ruleName() + " found the best repair"
              : "No repair was found that beats " + ruleName() + "'s";
        });
  }

  /** "Changing 5 old links saves 3.1 %.", which sets a tree apart from a repair. */
  public String gain(Option option) {
    double repaired = repair.result().tree().energy();
    if (option.changed == 0 || !Energies.lower(option.energy(), repaired)) {
      return "%s: %s, %s changed"
          .formatted(
              option.name,
              Figures.change(repaired, option.energy()),
              Figures.count(option.changed, "link"));
    }
    return "Changing %s saves %s%s."
        .formatted(
            Figures.count(option.changed, "old link"),
            Figures.percent(1 - option.energy() / repaired),
            isOptimum(option.energy()) ? ": the optimum" : "");
  }

  /** "Its dearest choice, 12 → 38, cost 24,100." */
  public Optional<String> blame() {
    Network network = repair.damaged().network();
    return dearest.map(
        choice ->
            "Its dearest choice, %s → %s, lost %s."
                .formatted(
                    ProblemText.id(network, choice.link().parent()),
                    ProblemText.id(network, choice.link().child()),
                    Figures.significant(choice.regret(), 4)));
  }

  /** The picture of the rule's repair, with its dearest choice picked out. */
  public Emphasis withDearest(Emphasis plain) {
    return dearest
        .map(
            choice ->
                plain
                    .with(
                        List.of(
                            new Mark.Offer(choice.link(), ColourRole.BROWN, ""),
                            new Mark.Ring(choice.link().parent(), ColourRole.BROWN, ""),
                            new Mark.Ring(
                                choice.link().child(),
                                ColourRole.BROWN,
                                "lost " + Figures.significant(choice.regret(), 4))))
                    .withKeys(
                        List.of(
                            new Emphasis.Key(
                                "Dearest choice", ColourRole.BROWN, Emphasis.Symbol.RING))))
        .orElse(plain);
  }

  @Override
  public Table table() {
    return new Table(
        "Energy against links changed",
        "",
        List.of(
            "Tree",
            "Links changed",
            Units.of(repair.result().tree().network()).energyTitle("Energy")),
        options().stream()
            .map(
                option ->
                    new Table.Row(
                        List.of(
                            Cell.text(option.name),
                            Cell.count(option.changed),
                            Cell.energy(option.energy()))))
            .toList());
  }

  public CurveChart chart(Optional<Option> picked) {
    List<Option> options = options();
    Option last = options.get(options.size() - 1);
    List<Option> bests =
        options.stream().filter(option -> best.equals(Optional.of(option.result))).toList();

    List<Option> end = options.size() > 1 && !bests.contains(last) ? List.of(last) : List.of();
    return new CurveChart(
        "Links changed",
        Units.of(repair.result().tree().network()).energyTitle("Energy"),
        List.of(
            series("", CurveChart.Style.DOTS_ON_LINE, options),
            marks(options.subList(0, 1)),
            marks(bests),
            marks(end)),
        Optional.of(picked.orElse(options.get(0)).place()));
  }

  private static CurveChart.Series marks(List<Option> options) {
    return series(options.isEmpty() ? "" : options.get(0).name, CurveChart.Style.MARKS, options);
  }

  private static CurveChart.Series series(
      String name, CurveChart.Style style, List<Option> options) {
    return new CurveChart.Series(name, style, options.stream().map(Option::place).toList());
  }

  /** The tree that is drawn nearest to a pixel of the chart. */
  public Optional<Option> nearest(double x, double y, double width, double height) {
    return chart(Optional.empty())
        .nearest(x, y, width, height)
        .flatMap(
            point -> options().stream().filter(option -> option.place().equals(point)).findFirst());
  }
}
