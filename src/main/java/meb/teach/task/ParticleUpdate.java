package meb.teach.task;

import static meb.teach.task.SumTable.row;
import static meb.teach.task.Sums.number;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.InputException;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Run;
import meb.solve.Settings;
import meb.solve.Setup;
import meb.solve.catalogue.Catalogue;
import meb.teach.PowerDegrees;

/**
 * One iteration of one particle, with given random numbers: it lands, accelerates and descends, as
 * in the solver. Lists have an entry for each node.
 *
 * @param best its personal best
 * @param guide its neighbours' best
 */
public record ParticleUpdate(
    BroadcastTree start,
    List<Double> velocity,
    BroadcastTree best,
    BroadcastTree guide,
    List<Double> r1,
    List<Double> r2,
    double limit) {
  private static final double INERTIA = Catalogue.PSO.parameter("inertia").defaultValue();

  public ParticleUpdate {
    int size = start.network().size();
    if (Stream.of(velocity, r1, r2).anyMatch(list -> list.size() != size)) {
      throw new InputException("a particle's velocity, r1 and r2 each need " + size + " numbers");
    }
    if (!Stream.of(start, best, guide)
        .allMatch(tree -> tree.spans() && tree.network().equals(start.network()))) {
      throw new InputException("a particle's trees must each reach everyone in the same network");
    }
  }

  private List<Integer> nodes() {
    return new Sums(start).living();
  }

  private int jump(int node) {
    return velocity.get(node).intValue();
  }

  private int target(int node) {
    return Math.max(
        0,
        Math.min(
            PowerDegrees.of(start.network(), node).most(), start.powerDegree(node) + jump(node)));
  }

  /** The tree once the nodes before {@code end} have landed. */
  private BroadcastTree landedBefore(int end) {
    BroadcastTree tree = start;
    for (int node : nodes()) {
      if (node < end && jump(node) != 0) {
        tree = DegreeTasks.land(tree, node, target(node));
      }
    }
    return tree;
  }

  public BroadcastTree landed() {
    return landedBefore(start.network().size());
  }

  public BroadcastTree descended() {
    try (Run run =
        new Run(
            Catalogue.named("intensified"),
            new Job(landed(), Setup.DEFAULT_SEED, Settings.DEFAULTS, 1))) {
      return run.runUntil(Budget.UNLIMITED, () -> false).tree();
    }
  }

  private double pulled(int node) {
    int x = landed().powerDegree(node);
    return INERTIA * velocity.get(node)
        + r1.get(node) * (best.powerDegree(node) - x)
        + r2.get(node) * (guide.powerDegree(node) - x);
  }

  public double newVelocity(int node) {
    // Rounded, so that a sum that is 1 on paper is not cut to 0.
    return Math.max(-limit, Math.min(limit, Math.rint(pulled(node) * 1e9) / 1e9));
  }

  /** The iteration after this one. */
  public ParticleUpdate next(List<Double> nextR1, List<Double> nextR2) {
    BroadcastTree descended = descended();
    return new ParticleUpdate(
        descended,
        IntStream.range(0, velocity.size()).mapToObj(this::newVelocity).toList(),
        Energies.lower(descended.energy(), best.energy()) ? descended : best,
        guide,
        nextR1,
        nextR2,
        limit);
  }

  private List<String> degrees(String heading, BroadcastTree tree) {
    return row(heading, nodes(), node -> Integer.toString(tree.powerDegree(node)));
  }

  private List<String> numbers(String heading, IntToDoubleFunction value) {
    return row(heading, nodes(), node -> number(value.applyAsDouble(node)));
  }

  private SumTable table(String title, List<List<String>> rows) {
    return SumTable.of(title, row("", nodes(), new Sums(start)::id), rows.stream());
  }

  /** What the particle knows as the iteration begins. */
  public SumTable state() {
    return table(
        "The particle",
        List.of(
            degrees("Position x", start),
            degrees("Personal best p", best),
            degrees("Neighbours' best g", guide),
            numbers("Velocity v", velocity::get)));
  }

  public SumTable landing() {
    return table(
        "The landing",
        List.of(
            degrees("Position x", start),
            numbers("Velocity v", velocity::get),
            numbers("Jump", this::jump),
            numbers("Aims at", this::target),
            degrees("New position x", landed())));
  }

  /** All that goes into the new velocity. */
  public SumTable pulls() {
    return table(
        "After the landing",
        List.of(
            degrees("Position x", landed()),
            degrees("Personal best p", best),
            degrees("Neighbours' best g", guide),
            numbers("Velocity v", velocity::get),
            numbers("Random r1", r1::get),
            numbers("Random r2", r2::get)));
  }

  public SumTable velocitySums() {
    return SumTable.of(
        "The new velocity",
        List.of("", number(INERTIA) + " v + r1 (p − x) + r2 (g − x)", "New v"),
        nodes().stream()
            .map(
                node ->
                    List.of(
                        new Sums(start).id(node),
                        terms(node),
                        number(pulled(node))
                            + (Math.abs(pulled(node)) > limit + 1e-9
                                ? " → " + number(newVelocity(node))
                                : ""))));
  }

  private String terms(int node) {
    int x = landed().powerDegree(node);
    double v = velocity.get(node);
    return "%s×%s + %s×(%d−%d) + %s×(%d−%d)"
        .formatted(
            number(INERTIA),
            v < 0 ? "(" + number(v) + ")" : number(v),
            number(r1.get(node)),
            best.powerDegree(node),
            x,
            number(r2.get(node)),
            guide.powerDegree(node),
            x);
  }

  /** The landing, node by node, in sentences. */
  public List<String> landingSentences() {
    List<String> sentences = new ArrayList<>();
    for (int node : nodes()) {
      if (jump(node) != 0) {
        sentences.add(
            aim(node)
                + " "
                + String.join(
                    " ",
                    DegreeTasks.landingSentences(
                        landedBefore(node), landedBefore(node + 1), node)));
      }
    }
    return sentences;
  }

  private String aim(int node) {
    int byNow = landedBefore(node).powerDegree(node);
    return "%s has v = %s, so it jumps by %s, from degree %d to %d%s.%s"
        .formatted(
            new Sums(start).id(node),
            number(velocity.get(node)),
            number(jump(node)),
            start.powerDegree(node),
            target(node),
            target(node) == start.powerDegree(node) + jump(node) ? "" : ", as far as it can go",
            byNow == start.powerDegree(node)
                ? ""
                : " An earlier landing has put it on degree " + byNow + ", but its aim stays.");
  }

  public Task landingTask() {
    BroadcastTree landed = landed();
    Sums sums = new Sums(landed);
    Blanks blanks = new Blanks();
    DegreeTasks.addDegrees(
        blanks,
        landed,
        node ->
            (jump(node) == 0
                    ? "Its v of %s makes no jump from degree %d."
                        .formatted(number(velocity.get(node)), start.powerDegree(node))
                    : "It starts at degree %d, and its v is %s."
                        .formatted(start.powerDegree(node), number(velocity.get(node))))
                + (landed.powerDegree(node) == target(node)
                    ? ""
                    : (landed.powerDegree(node) < target(node)
                            ? " But it ends with no child that far out"
                            : " But it adopts a child that lies farther out")
                        + ", and its degree is that of its farthest child."));
    blanks.number(
        "Energy",
        landed.energy(),
        given ->
            "The degrees are right, and they cost %s. That does not add up to %s."
                .formatted(sums.energySum().replaceFirst(" = .*", ""), number(given)));
    List<String> working = new ArrayList<>(landingSentences());
    working.add("The energy is " + sums.energySum() + ".");
    return new Task(
        "Land the particle. What is each node's degree afterwards, and the energy?",
        start,
        blanks.list(),
        working,
        List.of(landing()),
        landed);
  }

  public Task velocityTask() {
    BroadcastTree landed = landed();
    Blanks blanks = new Blanks();
    nodes()
        .forEach(
            node ->
                blanks.number(
                    new Sums(start).id(node),
                    newVelocity(node),
                    given -> wrongVelocity(node, given)));
    return new Task(
        "What is each node's new velocity?",
        landed,
        blanks.list(),
        List.of("The table has each sum."),
        List.of(velocitySums()),
        landed);
  }

  private String wrongVelocity(int node, double given) {
    if (Math.abs(given) > limit) {
      return "%s lies beyond the limit of ±%s, so it is cut back to that."
          .formatted(number(given), number(limit));
    }
    if (Math.abs(given - newVelocity(node)) < 0.051) {
      return number(given) + " is close. Do not round: give all decimals.";
    }
    return "For %s the sum is %s, which is not %s. Mind the signs: a best that lies below x pulls downward."
        .formatted(new Sums(start).id(node), terms(node), number(given));
  }
}
