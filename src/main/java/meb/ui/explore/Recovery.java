package meb.ui.explore;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Repair;
import meb.solve.Result;
import meb.solve.catalogue.Catalogue;
import meb.study.RecoveryStudy;
import meb.ui.state.BackgroundTask;
import meb.ui.state.LiveRun;
import meb.ui.state.ShownTree;
import org.jspecify.annotations.Nullable;

/**
 * After a repair, looks in the background for the best repair and for trees that change more links,
 * and runs the search of the paper's section 4.2.
 */
public final class Recovery {
  /** On more, PSO would hardly get started in the time, so auto stands in. */
  private static final int MOST_NODES_FOR_PSO = 500;

  private static final String SEARCHING = "Searching";
  private static final double STAGE_SECONDS = 3;

  private final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.OFFER);
  private final ObjectProperty<Algorithm> algorithm = new SimpleObjectProperty<>(Catalogue.PSO);
  private final ObjectProperty<Optional<Search>> search =
      new SimpleObjectProperty<>(Optional.empty());
  private final BackgroundTask<RecoveryStudy> task = new BackgroundTask<>();
  private final RunOptions options;
  private @Nullable LiveRun live;

  /** What to do after a repair. */
  public enum Mode {
    OFFER("Search, and offer a better tree"),
    AUTOMATIC("Search, and take a better tree"),
    OFF("Keep the repaired tree");

    private final String label;

    Mode(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** A better tree, and the links that it would bring in. */
  public record Offer(RecoveryStudy.Option option, List<Link> newLinks) {
    public Result result() {
      return option.result();
    }
  }

  /**
   * What has been found so far.
   *
   * @param latest the paper's search as it stands
   * @param pointed the tree of the chart that the user is pointing at
   */
  public record Search(
      RecoveryStudy study,
      Optional<Result> latest,
      Optional<RecoveryStudy.Option> pointed,
      boolean over) {
    /** The tree pointed at or else the lowest, unless that is the repaired tree itself. */
    public Optional<Offer> offer() {
      BroadcastTree repaired = study.repair().result().tree();
      return Optional.of(pointed.orElseGet(study::lowest))
          .filter(option -> !option.result().tree().equals(repaired))
          .map(option -> new Offer(option, option.result().tree().linksNotIn(repaired)));
    }

    /** Whether there is anything to choose. */
    public boolean hasChart() {
      return study.options().size() > 1;
    }

    public String headline() {
      return study
          .verdict()
          .orElse(
              over || !study.others().isEmpty()
                  ? "Too many parts to find the best repair"
                  : "Looking for the best repair…");
    }

    /** What the tree pointed at would bring or else, the rule's dearest choice. */
    public String detail() {
      Optional<String> offered = offer().map(Offer::option).map(study::gain);
      return (pointed.isPresent() ? offered.or(study::blame) : study.blame().or(() -> offered))
          .orElse(
              over ? "No cheaper tree was found." : "Searching on; you can carry on meanwhile.");
    }
  }

  Recovery(RunOptions options) {
    this.options = options;
    Stream.of(task.result(), task.remark())
        .forEach(found -> found.addListener((value, before, now) -> publish(Optional.empty())));
    mode.addListener(
        (value, before, now) -> {
          if (now == Mode.OFF) {
            cancel();
          }
        });
  }

  /** The algorithms that can recover. */
  public static List<Algorithm> searches() {
    return List.of(Catalogue.PSO, Catalogue.AUTO);
  }

  public ObjectProperty<Mode> mode() {
    return mode;
  }

  public ObjectProperty<Algorithm> algorithm() {
    return algorithm;
  }

  public ReadOnlyObjectProperty<Optional<Search>> search() {
    return search;
  }

  public Optional<Offer> offer() {
    return search.get().flatMap(Search::offer);
  }

  /** A pixel of the chart is being pointed at. */
  public void pointAt(double x, double y, double width, double height) {
    point(search.get().flatMap(now -> now.study.nearest(x, y, width, height)));
  }

  public void point(Optional<RecoveryStudy.Option> option) {
    search
        .get()
        .filter(now -> !now.pointed.equals(option))
        .ifPresent(
            now -> search.set(Optional.of(new Search(now.study, now.latest, option, now.over))));
  }

  /** The picture of the repaired tree, with what has been found out about it. */
  ShownTree annotated(ShownTree plain) {
    return search
        .get()
        .map(
            now ->
                new ShownTree(
                    plain.tree(), now.study.withDearest(plain.emphasis()), plain.repairing()))
        .orElse(plain);
  }

  void start(Repair repair) {
    cancel();
    if (mode.get() == Mode.OFF) {
      return;
    }
    BroadcastTree repaired = repair.result().tree();
    boolean small = repaired.network().livingCount() <= MOST_NODES_FOR_PSO;
    long seed = options.seed().get();
    Budget patience = LiveRun.patience(repaired.network());
    search.set(
        Optional.of(
            new Search(RecoveryStudy.before(repair), Optional.empty(), Optional.empty(), false)));
    live =
        LiveRun.start(
            small ? algorithm.get() : Catalogue.AUTO,
            new Job(repaired, seed, options.settings().get(), LiveRun.THREADS),
            patience);
    task.start(
        repair,
        SEARCHING,
        (soFar, cancelled) ->
            RecoveryStudy.of(
                repair, seed, Math.min(STAGE_SECONDS, patience.seconds()), soFar, cancelled));
  }

  /** Ends the search, and withdraws its offer. */
  public void cancel() {
    endLiveRun();
    search.set(Optional.empty());
    task.clear();
  }

  private void endLiveRun() {
    if (live != null) {
      live.close();
      live = null;
    }
  }

  /** Returns whether an offer is now to be taken without asking. */
  boolean pulse() {
    if (live != null) {
      // The best repair comes first, and would take twice as long beside another search.
      live.setPace(
          task.result().get().isPresent() || !task.remark().get().equals(SEARCHING)
              ? LiveRun.FLAT_OUT
              : 0);
      live.poll().filter(frame -> frame.result().tree().spans()).ifPresent(this::take);
    }
    return mode.get() == Mode.AUTOMATIC
        && search
            .get()
            .filter(now -> now.over && now.pointed.isEmpty())
            .flatMap(Search::offer)
            .isPresent();
  }

  private void take(LiveRun.Frame frame) {
    if (frame.over()) {
      endLiveRun();
    }
    publish(Optional.of(frame.result()));
  }

  private void publish(Optional<Result> newer) {
    search
        .get()
        .ifPresent(
            old -> {
              Optional<Result> latest = newer.or(old::latest);
              RecoveryStudy found =
                  task.result().get().orElse(RecoveryStudy.before(old.study.repair()));
              search.set(
                  Optional.of(
                      new Search(
                          latest.map(found::with).orElse(found),
                          latest,
                          old.pointed,
                          live == null && !task.remark().get().equals(SEARCHING))));
            });
  }
}
