package meb.study;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import meb.draw.CurveChart;
import meb.draw.Emphasis;
import meb.lab.Policy;
import meb.lab.Scenario;
import meb.lab.Simulation;
import meb.model.BroadcastTree;
import meb.radio.Units;
import meb.report.Cell;
import meb.report.Table;
import meb.text.Figures;

/** One scenario under several policies: what each spends, changes and loses. */
public record ScenarioStudy(List<Course> courses) implements Study {
  /**
   * The scenario under one policy.
   *
   * @param trees one for each step, or none if they were not to be kept
   */
  public record Course(Policy policy, List<Step> steps, List<BroadcastTree> trees, Units units) {}

  /** The figures of a {@link Simulation.State}, which are all that a long scenario can keep. */
  public record Step(
      int number,
      String action,
      int living,
      int unreached,
      double energy,
      int newLinks,
      long linksChanged,
      double meanEnergy,
      boolean optimised) {
    static Step of(Simulation.State state) {
      BroadcastTree tree = state.tree();
      return new Step(
          state.step(),
          state.action(),
          tree.network().livingCount(),
          tree.unreached().size(),
          tree.energy(),
          state.newLinks().size(),
          state.linksChanged(),
          state.meanEnergy(),
          state.optimised());
    }
  }

  /** What the chart has on its axes. */
  public enum Axes {
    AGAINST_LINKS("Against links changed", "Links changed", "Mean energy"),
    BY_STEP("By step", "Step", "Energy");

    private final String label;
    private final String across;
    private final String up;

    Axes(String label, String across, String up) {
      this.label = label;
      this.across = across;
      this.up = up;
    }

    public String label() {
      return label;
    }

    private CurveChart.Point place(Step step) {
      return switch (this) {
        case AGAINST_LINKS -> new CurveChart.Point((double) step.linksChanged, step.meanEnergy);
        case BY_STEP -> new CurveChart.Point(step.number, step.energy);
      };
    }
  }

  /** Plays the scenario under one policy; the listener hears each step's number. */
  public static Course play(
      Simulation simulation,
      Scenario scenario,
      Policy policy,
      boolean keepTrees,
      IntConsumer listener,
      BooleanSupplier cancelled) {
    List<Step> steps = new ArrayList<>();
    List<BroadcastTree> trees = new ArrayList<>();
    simulation.run(
        scenario,
        policy,
        state -> {
          steps.add(Step.of(state));
          if (keepTrees) {
            trees.add(state.tree());
          }
          listener.accept(state.step());
        },
        cancelled);
    return new Course(policy, steps, trees, Units.of(simulation.start().network()));
  }

  /** A stopped run is compared only as far as every policy has come. */
  public int lastStep() {
    return courses.stream().mapToInt(course -> course.steps.size() - 1).min().orElse(0);
  }

  @Override
  public Table table() {
    return new Table(
        "Policies",
        "Over "
            + Figures.count(lastStep(), "step")
            + ". Lost is the mean number of living receivers out of reach; they cost no energy.",
        List.of("Policy", titled("Mean energy"), "Links changed", "Lost"),
        courses.stream().map(this::summary).toList());
  }

  private String titled(String energy) {
    return courses.isEmpty() ? energy : courses.get(0).units.energyTitle(energy);
  }

  private Table.Row summary(Course course) {
    Step end = course.steps.get(lastStep());
    double lost =
        course.steps.stream().limit(lastStep() + 1L).mapToInt(Step::unreached).average().orElse(0);
    return new Table.Row(
        List.of(
            Cell.text(course.policy.text()),
            Cell.energy(end.meanEnergy),
            Cell.count(end.linksChanged),
            Cell.number(Figures.significant(lost, 3), lost)));
  }

  /** A row for each policy and step, made when it is asked for: there may be 400,000. */
  @Override
  public Table details() {
    List<Table.Row> rows =
        new AbstractList<>() {
          @Override
          public int size() {
            return courses.stream().mapToInt(course -> course.steps.size()).sum();
          }

          @Override
          public Table.Row get(int index) {
            int course = 0;
            int step = index;
            while (step >= courses.get(course).steps.size()) {
              step -= courses.get(course++).steps.size();
            }
            return row(courses.get(course).policy, courses.get(course).steps.get(step));
          }
        };
    return new Table(
        "Every step",
        "",
        List.of(
            "policy",
            "step",
            "change",
            "living",
            "unreached",
            "energy",
            "newLinks",
            "linksChanged",
            "optimised"),
        rows);
  }

  private static Table.Row row(Policy policy, Step step) {
    return new Table.Row(
        List.of(
            Cell.text(policy.text()),
            Cell.count(step.number),
            Cell.text(step.action),
            Cell.count(step.living),
            Cell.count(step.unreached),
            Cell.energy(step.energy),
            Cell.count(step.newLinks),
            Cell.count(step.linksChanged),
            Cell.text(Boolean.toString(step.optimised))));
  }

  public BroadcastTree tree(int row, int step) {
    return courses.get(row).trees.get(step);
  }

  public Emphasis newLinks(int row, int step) {
    return new Emphasis("New link", tree(row, step).linksNotIn(tree(row, Math.max(0, step - 1))));
  }

  public CurveChart chart(Axes axes, int row, int step) {
    return new CurveChart(
        axes.across,
        titled(axes.up),
        courses.stream()
            .map(
                course ->
                    new CurveChart.Series(
                        course.policy.text(),
                        CurveChart.Style.LINE,
                        course.steps.stream().map(axes::place).toList()))
            .toList(),
        Optional.of(axes.place(courses.get(row).steps.get(step))));
  }
}
