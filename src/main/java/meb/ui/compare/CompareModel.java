package meb.ui.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import meb.draw.Emphasis;
import meb.draw.Layer;
import meb.draw.Picture;
import meb.draw.SideBySide;
import meb.edit.Edit;
import meb.io.Document;
import meb.io.Inputs;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Link;
import meb.model.Network;
import meb.radio.Units;
import meb.report.Cell;
import meb.report.Table;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Setup;
import meb.solve.catalogue.Catalogue;
import meb.study.TreeDifference;
import meb.ui.export.Exhibit;
import meb.ui.state.BackgroundJobs;
import meb.ui.state.LiveRun;
import meb.ui.state.PlaySpeed;
import meb.ui.state.RepairPlayback;
import meb.ui.state.ShownTree;
import meb.ui.state.Status;
import meb.variant.ProblemText;
import org.jspecify.annotations.Nullable;

/**
 * Two to four algorithms or trees on one network, which run together and suffer the same failures.
 */
public final class CompareModel {
  public static final int FEWEST_LANES = 2;
  public static final int MOST_LANES = 4;
  private static final List<Contender> PAPERS_PAIR =
      List.of(Contender.of(Catalogue.named("bip+shrink")), Contender.of(Catalogue.PSO));
  private static final int MOST_UNDONE = 100;

  private final Supplier<Setup> setup;
  private final Status status = new Status();
  private final PlaySpeed pace = new PlaySpeed();
  private final BooleanProperty playing = new SimpleBooleanProperty();
  private final BooleanProperty linksThatDiffer = new SimpleBooleanProperty();
  private final ObservableList<List<Lane>> past = FXCollections.observableArrayList();
  private final ObjectProperty<List<Lane>> lanes;
  private final ObjectProperty<Network> opened;
  private final BackgroundJobs worker = new BackgroundJobs("meb-compare");
  private List<RepairPlayback> playbacks = List.of();
  private @Nullable ParallelRuns runs;
  private boolean watched;

  /** {@code setup} gives the seed and the parameters. Nothing runs until a network is opened. */
  public CompareModel(Network network, Supplier<Setup> setup) {
    this.setup = setup;
    opened = new SimpleObjectProperty<>(network);
    lanes = new SimpleObjectProperty<>(lanesOf(PAPERS_PAIR, network));
  }

  public ReadOnlyObjectProperty<List<Lane>> lanes() {
    return lanes;
  }

  /** The network before any failure. */
  public ReadOnlyObjectProperty<Network> opened() {
    return opened;
  }

  public Network network() {
    return lanes.get().get(0).tree().network();
  }

  public Status status() {
    return status;
  }

  public PlaySpeed pace() {
    return pace;
  }

  public ReadOnlyBooleanProperty playing() {
    return playing;
  }

  public BooleanProperty linksThatDiffer() {
    return linksThatDiffer;
  }

  public BooleanBinding nothingToUndo() {
    return Bindings.isEmpty(past);
  }

  public void open(Network network) {
    long given = givenCount();
    open(network, contenders());
    status.tell(
        givenCount() < given
            ? "The network is another now, so the panes that held a tree of the old one run their"
                + " algorithms again."
            : ProblemText.of(network)
                + ". Press Play to watch from the start, or click a node to kill it in every"
                + " pane.");
  }

  private long givenCount() {
    return lanes.get().stream().filter(Lane::isGiven).count();
  }

  private void open(Network network, List<Contender> contenders) {
    past.clear();
    opened.set(network);
    // Opening a file is not the user's word to run their program on it.
    restart(lanesOf(contenders, network), false).holdPrograms(lanes.get());
    lanes.set(
        lanes.get().stream()
            .map(
                lane ->
                    lane.isProgram()
                        ? Lane.waiting(lane.contender(), network, "Play runs it")
                        : lane)
            .toList());
  }

  /** The paper's figure 10 or 11, on our network of the same size and number. */
  public void showFigure(int number, String name) {
    open(Inputs.open(name).network(), PAPERS_PAIR);
    status.tell(
        "After the paper's figure %d, on our %s in place of its p%s. The bars show how each tree spreads its energy."
            .formatted(number, name, name.substring(1)));
  }

  public void choose(int lane, Algorithm algorithm) {
    replace(lane, contender -> contender.running(algorithm));
  }

  /** The seed and the parameters that a pane runs with. */
  public Setup setupOf(int lane) {
    return lanes.get().get(lane).contender().ownSetup().orElseGet(setup);
  }

  public void setUp(int lane, Setup own) {
    replace(lane, contender -> contender.with(own));
  }

  /** Puts Explore's tree, as it is now, into a pane. All panes go to its network. */
  public void holdExplored(int lane, Document document) {
    if (!document.network().equals(network())) {
      open(document.network(), contenders());
    }
    hold(lane, Contender.GivenTree.of("From Explore", document));
  }

  public void holdDocument(int lane, Path file) {
    read(lane, network -> Contender.GivenTree.ofDocument(file, network));
  }

  public void holdSolution(int lane, Path file) {
    read(lane, network -> Contender.GivenTree.ofSolution(file, network));
  }

  private void read(int lane, Function<Network, Contender.GivenTree> reader) {
    Network network = network();
    worker.run(
        () -> reader.apply(network),
        given -> {
          if (network.equals(network()) && lane < lanes.get().size()) {
            hold(lane, given);
          }
        },
        status::refuse);
  }

  private void hold(int lane, Contender.GivenTree given) {
    replace(lane, contender -> contender.holding(given));
    status.tell(
        "Pane %d holds “%s” for as long as the network stays the same."
            .formatted(lane + 1, given.title()));
  }

  private void replace(int lane, UnaryOperator<Contender> change) {
    rearrange(all -> all.set(lane, Lane.of(change.apply(all.get(lane).contender()), network())));
  }

  public void addLane() {
    List<Algorithm> present = contenders().stream().map(Contender::algorithm).toList();
    Algorithm another =
        Stream.of("cip", "mst", "aco", "auto")
            .map(Catalogue::named)
            .filter(each -> !present.contains(each))
            .findFirst()
            .orElseThrow();
    rearrange(all -> all.add(Lane.of(Contender.of(another), network())));
  }

  public void removeLane(int lane) {
    rearrange(all -> all.remove(lane));
  }

  private void rearrange(Consumer<List<Lane>> change) {
    List<Lane> all = new ArrayList<>(lanes.get());
    change.accept(all);
    restart(all, false);
  }

  private List<Contender> contenders() {
    return lanes.get().stream().map(Lane::contender).toList();
  }

  private static List<Lane> lanesOf(List<Contender> contenders, Network network) {
    return contenders.stream().map(contender -> Lane.of(contender, network)).toList();
  }

  /** Runs that are not to be watched go flat out, for as long as one would wait. */
  private ParallelRuns restart(List<Lane> all, boolean toWatch) {
    stop();
    watched = toWatch;
    lanes.set(all.stream().map(Lane::restarted).toList());
    runs =
        new ParallelRuns(
            lanes.get(), setup.get(), toWatch ? Budget.UNLIMITED : LiveRun.patience(network()));
    return runs;
  }

  private ParallelRuns runsToWatch() {
    return runs != null && watched ? runs : restart(lanes.get(), true);
  }

  public void togglePlay() {
    boolean play = !playing.get();
    runsToWatch();
    playing.set(play);
  }

  public void step() {
    runsToWatch().step();
    playing.set(false);
  }

  public void reset() {
    open(opened.get());
  }

  public void pause() {
    playing.set(false);
    pulse();
  }

  public void stop() {
    playing.set(false);
    playbacks = List.of();
    if (runs != null) {
      runs.close();
      runs = null;
    }
  }

  /** A click on a spot or, without nodes, on empty space. */
  public void click(List<Integer> nodes, double x, double y) {
    if (!nodes.isEmpty()) {
      edit(Change.toggling(network(), nodes));
    } else if (playbacks.isEmpty()) {
      edit(new Change.Add(x, y));
    } else {
      playbacks = List.of();
    }
  }

  /** Makes the change in every lane, and has each repair it. */
  public void edit(Change change) {
    stop();
    List<Lane> before = lanes.get();
    worker.run(
        () -> before.stream().map(lane -> lane.edit(change)).toList(),
        edits -> {
          if (runs == null && before.equals(lanes.get())) {
            commit(before, edits);
          }
        },
        status::refuse);
  }

  private void commit(List<Lane> before, List<Edit> edits) {
    past.add(before);
    past.remove(0, Math.max(0, past.size() - MOST_UNDONE));

    lanes.set(
        IntStream.range(0, before.size())
            .mapToObj(lane -> before.get(lane).after(edits.get(lane)))
            .toList());
    playbacks =
        edits.stream().map(edit -> new RepairPlayback(edit.repair(), true, clock())).toList();
    status.report(
        edits.get(0).action()
            + " in every pane. Exact and Auto seek the best repair, other searches use CIP; Play"
            + " solves the changed network anew.");
  }

  public void undo() {
    stop();
    lanes.set(past.remove(past.size() - 1));
    status.tell("Undone.");
  }

  public void pulse() {
    if (runs != null) {
      runs.setPace(!watched ? LiveRun.FLAT_OUT : playing.get() ? pace.iterationsPerSecond() : 0);
      lanes.set(runs.advance(lanes.get()));
      if (runs.isOver()) {
        stop();
      }
    }
    if (playbacks.stream().allMatch(playback -> playback.isOver(clock()))) {
      playbacks = List.of();
    }
  }

  /** Which transmitters make up the difference in energy between two panes. */
  public TreeDifference difference(int first, int second) {
    return new TreeDifference(side(first), side(second));
  }

  private TreeDifference.Side side(int lane) {
    return new TreeDifference.Side("Pane " + (lane + 1), lanes.get().get(lane).tree());
  }

  public ShownTree display(int index) {
    return playbacks.isEmpty() ? atRest(index) : playbacks.get(index).display(clock());
  }

  private ShownTree atRest(int index) {
    Lane lane = lanes.get().get(index);
    if (!linksThatDiffer.get()) {
      return new ShownTree(
          lane.tree(), new Emphasis("New link", lane.document().repairLinks()), false);
    }
    List<Link> differing =
        lanes.get().stream()
            .flatMap(other -> lane.tree().linksNotIn(other.tree()).stream())
            .distinct()
            .toList();
    return new ShownTree(lane.tree(), Emphasis.differing(differing), false);
  }

  /** All panes in one picture, each by itself, and their figures. A repair counts as done. */
  public List<Exhibit> exhibits(Set<Layer> layers) {
    List<Exhibit.Tree> trees =
        IntStream.range(0, lanes.get().size()).mapToObj(index -> exhibit(index, layers)).toList();
    List<Exhibit> all = new ArrayList<>();
    all.add(
        new Exhibit.Panes(
            "All panes", new SideBySide(trees.stream().map(Exhibit.Tree::page).toList())));
    all.addAll(trees);
    all.add(
        new Exhibit.Rows(
            new Table(
                "The panes' figures",
                "",
                List.of(
                    "Algorithm",
                    Units.of(network()).energyTitle("Energy"),
                    "Transmitters",
                    "Unreached"),
                lanes.get().stream().map(CompareModel::figures).toList())));
    return all;
  }

  private Exhibit.Tree exhibit(int index, Set<Layer> layers) {
    Lane lane = lanes.get().get(index);
    return new Exhibit.Tree(
        "Pane " + (index + 1) + ", " + lane.contender().label(),
        lane.document(),
        new Picture(lane.tree(), layers, atRest(index).emphasis(), BroadcastTree.NONE)
            .withCaption(lane.contender().label() + " (" + lane.note() + ")"));
  }

  private static Table.Row figures(Lane lane) {
    BroadcastTree tree = lane.tree();
    return new Table.Row(
        List.of(
            Cell.text(lane.contender().label()),
            Cell.energy(tree.energy()),
            Cell.count(tree.transmitterCount()),
            Cell.count(tree.unreached().size())));
  }

  private static double clock() {
    return System.nanoTime() / 1e9;
  }
}
