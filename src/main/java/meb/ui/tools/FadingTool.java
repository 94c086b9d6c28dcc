package meb.ui.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import meb.draw.Drawing;
import meb.io.Bundled;
import meb.lab.Studies;
import meb.lab.fading.FadedBroadcast;
import meb.lab.fading.FadingSimulation;
import meb.lab.fading.Reception;
import meb.lab.fading.Reception.AtMargin;
import meb.lab.fading.Shadowing;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Network;
import meb.report.Table;
import meb.solve.Budget;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.Setup;
import meb.solve.catalogue.Catalogue;
import meb.study.FadingComparison;
import meb.study.FadingStudy;
import meb.text.Figures;
import meb.ui.explore.ExploreModel;
import meb.ui.state.ShownTree;

/**
 * Who hears the tree's broadcast when links fade, beside BIP's tree and the optimum at equal
 * energy.
 */
public final class FadingTool extends StudyTool<FadingComparison> {
  public static final double LEAST_MARGIN = -6;

  private static final String WORKING = "Broadcasting…";
  private static final int MOST_NODES_FOR_ALL_TRIALS = 250;
  private static final int FEWER_TRIALS = 2_000;
  private static final long UPDATE_NANOS = 250_000_000;
  private static final double HOP_SECONDS = 0.6;
  private static final double MOST_SECONDS = 12;

  private final Playback playback = new Playback("Hop", this::redraw);
  private final ObjectProperty<Double> sigma = new SimpleObjectProperty<>(Shadowing.USUAL_SIGMA);
  private final ObjectProperty<Double> target =
      new SimpleObjectProperty<>(100 * FadingStudy.USUAL_TARGET);
  private final DoubleProperty margin = new SimpleDoubleProperty();
  private final ObjectProperty<FadingComparison.Measure> measure =
      new SimpleObjectProperty<>(FadingComparison.Measure.DELIVERY);
  private final DoubleProperty progress = new SimpleDoubleProperty();
  private Progress work = new Progress();
  private OptionalInt asked = OptionalInt.empty();
  private Optional<FadedBroadcast> broadcast = Optional.empty();
  private long broadcastSeed = Setup.DEFAULT_SEED;
  private Optional<ShownTree> shown = Optional.empty();
  private Optional<Drawing> chart = Optional.empty();

  private record Input(BroadcastTree tree, double sigma, Progress attempt) {}

  /** Shared with the thread that simulates. */
  private static final class Progress {
    volatile double share;
    volatile boolean stopped;
  }

  FadingTool(ExploreModel model) {
    super(model);
    sigma.subscribe((before, now) -> restart());
    changesWith(target, remark());
    Stream.of(margin, picked())
        .forEach(input -> input.addListener((any, before, now) -> prepareBroadcast()));
    measure.subscribe((before, now) -> rechart());
    study()
        .subscribe(
            (before, now) -> {
              if (now.isEmpty() || broadcast.isEmpty()) {
                prepareBroadcast();
              } else {
                rechart();
              }
            });
  }

  /** In dB, like the margin. */
  public ObjectProperty<Double> sigma() {
    return sigma;
  }

  /** That of the document's tree. */
  public DoubleProperty margin() {
    return margin;
  }

  /** In percent. */
  public ObjectProperty<Double> target() {
    return target;
  }

  public ObjectProperty<FadingComparison.Measure> measure() {
    return measure;
  }

  /** From 0 to 1. */
  public ReadOnlyDoubleProperty progress() {
    return progress;
  }

  /** Beyond it all hear. */
  public double mostMargin() {
    return Math.ceil(3 * sigma.get() + 3);
  }

  public boolean isWorking() {
    return remark().get().equals(WORKING);
  }

  public boolean wasCancelled() {
    return work.stopped && !isWorking();
  }

  /** Keeps the broadcasts so far. */
  public void cancel() {
    work.stopped = true;
  }

  public void restart() {
    work = new Progress();
    update();
  }

  @Override
  void update() {
    if (work.stopped
        && study()
            .get()
            .filter(study -> study.reception(0).shadowing().tree().equals(tree()))
            .isEmpty()) {
      work = new Progress();
    }
    Input input = new Input(tree(), sigma.get(), work);
    task.start(
        input,
        WORKING,
        (soFar, cancelled) ->
            compare(input, soFar, () -> cancelled.getAsBoolean() || input.attempt.stopped));
  }

  private static FadingComparison compare(
      Input input, Consumer<FadingComparison> soFar, BooleanSupplier cancelled) {
    List<FadingComparison.Entry> entries = new ArrayList<>();
    simulate("This tree", input.tree, input, entries, soFar, cancelled);
    if (cancelled.getAsBoolean()) {
      return new FadingComparison(entries);
    }
    Network network = input.tree.network();
    BroadcastTree bip =
        Run.solve(Catalogue.BIP, network, Setup.DEFAULT_SEED, Budget.UNLIMITED).tree();
    simulate("BIP", bip, input, entries, soFar, cancelled);
    if (!cancelled.getAsBoolean()) {
      Result best = Studies.best(input.tree, cancelled);
      boolean optimal =
          best.provedOptimal()
              || Bundled.matching(network)
                  .filter(
                      known -> known.proved() && Energies.same(known.best(), best.tree().energy()))
                  .isPresent();
      simulate(optimal ? "Optimum" : "Best found", best.tree(), input, entries, soFar, cancelled);
    }
    return new FadingComparison(entries);
  }

  /** Adds the tree's entry or, if it is the document's own tree, gives that its name. */
  private static void simulate(
      String name,
      BroadcastTree tree,
      Input input,
      List<FadingComparison.Entry> entries,
      Consumer<FadingComparison> soFar,
      BooleanSupplier cancelled) {
    int place = entries.size();
    if (place > 0 && Energies.same(tree.energy(), input.tree.energy()) && input.tree.spans()) {
      entries.set(0, new FadingComparison.Entry(name + " (this)", entries.get(0).reception()));
      return;
    }
    FadingSimulation simulation =
        new FadingSimulation(new Shadowing(tree, input.sigma), List.of(), Setup.DEFAULT_SEED);
    int trials =
        tree.network().livingCount() <= MOST_NODES_FOR_ALL_TRIALS
            ? FadingStudy.USUAL_TRIALS
            : FEWER_TRIALS;
    do {
      long until = System.nanoTime() + UPDATE_NANOS;
      do {
        simulation.trial();
        input.attempt.share = (place + (double) simulation.trials() / trials) / 3;
      } while (simulation.trials() < trials && System.nanoTime() < until);
      entries.subList(place, entries.size()).clear();
      entries.add(new FadingComparison.Entry(name, simulation.reception()));
      soFar.accept(new FadingComparison(List.copyOf(entries)));
    } while (simulation.trials() < trials && !cancelled.getAsBoolean());
  }

  @Override
  void animate(double now) {
    progress.set(work.share);
  }

  private int row(FadingComparison study) {
    return Math.max(0, pickedAmong(study.entries()));
  }

  private void prepareBroadcast() {
    broadcast =
        study()
            .get()
            .map(
                study ->
                    new FadedBroadcast(
                        study.reception(row(study)).shadowing(),
                        study.level(row(study), margin.get()).margin(),
                        broadcastSeed));
    int hops = broadcast.map(FadedBroadcast::hops).orElse(0);
    playback.seek(0);
    playback.setLength(hops, Math.min(MOST_SECONDS, HOP_SECONDS * Math.max(1, hops)));
    rechart();
  }

  /** Plays a broadcast with new luck. */
  public void send() {
    broadcastSeed++;
    prepareBroadcast();
    playback.toggle();
  }

  /** Moves the margin to the least at which the tree on show meets the target. */
  public void findMargin() {
    study()
        .get()
        .ifPresent(
            study ->
                least(study)
                    .ifPresentOrElse(
                        level ->
                            margin.set(
                                row(study) == 0
                                    ? level.margin()
                                    : study.reception(0).atEnergy(level.energy()).margin()),
                        () ->
                            model
                                .status()
                                .warn("No margin is enough: some receivers are out of reach.")));
  }

  private Optional<AtMargin> least(FadingComparison study) {
    return study.reception(row(study)).least(measure.get()::of, target.get() / 100);
  }

  /** "needs 5.4 dB". */
  public String leastMargin() {
    return study()
        .get()
        .map(
            study ->
                least(study)
                    .map(level -> "needs " + Figures.plain(level.margin()) + " dB")
                    .orElse("is out of reach"))
        .orElse("");
  }

  private void rechart() {
    chart = study().get().map(study -> study.chart(measure.get(), row(study), margin.get()));
    redraw();
  }

  private void redraw() {
    shown =
        study()
            .get()
            .map(
                study ->
                    new ShownTree(
                        study.reception(row(study)).shadowing().tree(),
                        playing()
                            .map(
                                one ->
                                    study.broadcast(
                                        row(study), margin.get(), one, playback.position()))
                            .orElseGet(() -> study.chances(row(study), margin.get(), asked)),
                        false));
    changed();
  }

  private Optional<FadedBroadcast> playing() {
    return broadcast.filter(any -> playback.position() > 0);
  }

  public Optional<Table> table() {
    return study().get().map(study -> study.table(margin.get()));
  }

  public String sentence() {
    return study().get().map(this::describe).orElse("");
  }

  private String describe(FadingComparison study) {
    Reception reception = study.reception(row(study));
    long receivers = reception.shadowing().receivers().count();
    if (playing().isPresent()) {
      long heard = receivers - playing().get().unheardAfter((int) playback.position()).count();
      boolean over = playback.position() >= (double) playback.end();
      return "%s of %s heard%s"
          .formatted(
              Figures.whole(heard),
              Figures.count(receivers, "receiver"),
              !over
                  ? " so far."
                  : heard < receivers
                      ? ", and then the broadcast died out."
                      : ": this one was complete.");
    }
    AtMargin level = study.level(row(study), margin.get());
    return "Of %1$s, %3$s reached everyone. On average, %2$s of the receivers heard."
        .formatted(
            Figures.count(reception.trials(), "broadcast"),
            FadingStudy.percent(level.delivery().value()),
            FadingStudy.percent(level.complete().value()));
  }

  @Override
  public Optional<Drawing> chart() {
    return chart;
  }

  @Override
  public Optional<Playback> playback() {
    return Optional.of(playback);
  }

  /** A click asks for a node's chance. */
  @Override
  public boolean clicked(List<Integer> nodes, Point2D place) {
    asked = nodes.stream().mapToInt(node -> node).findFirst();
    playback.seek(0);
    return true;
  }

  @Override
  public ShownTree display(ShownTree plain) {
    return shown.orElse(plain);
  }

  @Override
  public Optional<String> treeTitle() {
    return study()
        .get()
        .map(
            study ->
                study.entries().get(row(study)).name()
                    + " with a margin of "
                    + Figures.plain(study.level(row(study), margin.get()).margin())
                    + " dB");
  }
}
