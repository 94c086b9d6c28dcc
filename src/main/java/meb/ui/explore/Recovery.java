package meb.ui.explore;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Link;
import meb.solve.Algorithm;
import meb.solve.Job;
import meb.solve.Result;
import meb.solve.catalogue.Catalogue;
import meb.ui.state.LiveRun;
import org.jspecify.annotations.Nullable;

/** After a repair, searches in the background for a better tree. The paper's section 4.2. */
public final class Recovery {
  /** On more, PSO would hardly get started in the time, so auto stands in. */
  private static final int MOST_NODES_FOR_PSO = 500;

  private final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.OFFER);
  private final ObjectProperty<Algorithm> algorithm = new SimpleObjectProperty<>(Catalogue.PSO);
  private final ObjectProperty<Optional<Search>> search =
      new SimpleObjectProperty<>(Optional.empty());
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

  /** A better tree, the energy it saves and the links that it would bring in. */
  public record Offer(Result result, double saving, List<Link> newLinks) {}

  /** A background search, under way or ended, for a tree that beats {@code toBeat}. */
  public record Search(
      Algorithm algorithm, BroadcastTree toBeat, Optional<Result> latest, boolean over) {
    public Optional<Offer> offer() {
      return latest
          .filter(result -> Energies.lower(result.tree().energy(), toBeat.energy()))
          .map(
              result ->
                  new Offer(
                      result,
                      toBeat.energy() - result.tree().energy(),
                      result.tree().linksNotIn(toBeat)));
    }
  }

  Recovery(RunOptions options) {
    this.options = options;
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

  void start(BroadcastTree repaired) {
    cancel();
    boolean small = repaired.network().livingCount() <= MOST_NODES_FOR_PSO;
    Algorithm searcher = small ? algorithm.get() : Catalogue.AUTO;
    if (mode.get() != Mode.OFF) {
      Job job = new Job(repaired, options.seed().get(), options.settings().get(), LiveRun.THREADS);
      live = LiveRun.start(searcher, job, LiveRun.patience(repaired.network()));
      live.setPace(LiveRun.FLAT_OUT);
      search.set(Optional.of(new Search(searcher, repaired, Optional.empty(), false)));
    }
  }

  /** Ends the search, and withdraws its offer. */
  public void cancel() {
    if (live != null) {
      live.close();
      live = null;
    }
    search.set(Optional.empty());
  }

  /** Returns whether an offer is now to be taken without asking. */
  boolean pulse() {
    if (live != null) {
      live.poll().filter(frame -> frame.result().tree().spans()).ifPresent(this::take);
    }
    return mode.get() == Mode.AUTOMATIC
        && search.get().filter(Search::over).flatMap(Search::offer).isPresent();
  }

  private void take(LiveRun.Frame frame) {
    search.set(
        search
            .get()
            .map(
                old ->
                    new Search(
                        old.algorithm, old.toBeat, Optional.of(frame.result()), frame.over())));
  }
}
