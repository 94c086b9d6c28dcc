package meb.ui.explore;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import meb.draw.Emphasis;
import meb.edit.BlankSheet;
import meb.edit.Edit;
import meb.edit.HandEdit;
import meb.io.Content;
import meb.io.Document;
import meb.io.SolutionFile;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Event;
import meb.model.Network;
import meb.model.Node;
import meb.radio.Units;
import meb.solve.Budget;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.Setup;
import meb.solve.catalogue.Catalogue;
import meb.teach.Challenge;
import meb.text.Figures;
import meb.ui.state.ShownTree;
import meb.ui.state.Status;
import meb.variant.Setting;

/**
 * The Explore view's state, and who gives way to whom: an edit interrupts a run, a run or an edit
 * ends a recovery, and Undo ends them all. It belongs to the FX thread, which pulses it.
 */
public final class ExploreModel {
  private final History history = new History(placeholder());
  private final ObjectProperty<Document> opened =
      new SimpleObjectProperty<>(history.current().get());
  private final Status status = new Status();
  private final RunOptions options = new RunOptions();
  private final ReferenceEnergies references = new ReferenceEnergies();
  private final Player player = new Player(history, options, status, this::clock);
  private final Recovery recovery = new Recovery(options);
  private final Editor editor = new Editor(history, options, status, this::clock);
  private final ObjectProperty<Optional<Notice>> notice =
      new SimpleObjectProperty<>(Optional.empty());
  private final Selection selection = new Selection();
  private final DrawMode drawMode = new DrawMode(this, selection);
  private long clockZero = System.nanoTime();

  /** The tree that the last repair or recovery gave, with its new links marked. */
  private ShownTree lastChange = plainDisplay();

  private boolean previewingOffer;

  public ExploreModel() {
    history.current().subscribe((before, now) -> selection.follow(before.network(), now.network()));
    history
        .current()
        .subscribe(
            now -> {
              if (BlankSheet.isBlank(now)) {
                selection.clear();
              }
            });
    editor.last().subscribe((before, edit) -> edit.map(Edit::repair).ifPresent(player::follow));
  }

  private static Document placeholder() {
    return startingDocument(
        new Content.Unsolved(Network.of("Opening…", List.of(new Node("0", 0, 0)))));
  }

  /** A network without a tree gets BIP's, so that there is something to see and to break. */
  public static Document startingDocument(Content content) {
    return content instanceof Document saved
        ? saved
        : Document.of(
            Run.solve(Catalogue.BIP, content.network(), Setup.DEFAULT_SEED, Budget.UNLIMITED));
  }

  public History history() {
    return history;
  }

  public Document document() {
    return history.current().get();
  }

  /** The document as it was when it was opened. */
  public ReadOnlyObjectProperty<Document> opened() {
    return opened;
  }

  public ReadOnlyObjectProperty<Optional<Edit>> lastEdit() {
    return editor.last();
  }

  public ObjectProperty<Optional<Notice>> notice() {
    return notice;
  }

  public Status status() {
    return status;
  }

  public RunOptions runOptions() {
    return options;
  }

  public ReferenceEnergies references() {
    return references;
  }

  public Player player() {
    return player;
  }

  public Recovery recovery() {
    return recovery;
  }

  public Selection selection() {
    return selection;
  }

  public DrawMode drawMode() {
    return drawMode;
  }

  /** Seconds of work on this network, carried on from its last saved event. */
  private double clock() {
    return (System.nanoTime() - clockZero) / 1e9;
  }

  public void open(Document document) {
    stopEverything();
    clockZero = System.nanoTime() - (long) (document.lastEventSeconds() * 1e9);
    document.nextRun().ifPresent(options::restore);
    selection.clear();
    history.restart(document);
    notice.set(Optional.empty());
    // A property ignores the same object twice, and a lesson opens its pages again.
    opened.set(
        new Document(
            document.result(), document.events(), document.nextRun(), document.repairLinks()));
    status.tell(
        "Opened %s, %s. %s"
            .formatted(
                Figures.shortened(document.network().name(), 40),
                Figures.count(document.network().livingCount(), "node"),
                isUnaided()
                    ? "Hints and solvers are off; R lets you set ranges."
                    : "Press Play to search for a better tree, or click a node to kill it."));
    drawMode.opened();
  }

  /** Whether the open challenge was saved with hints and solvers off. */
  public boolean isUnaided() {
    return Challenge.isUnaided(opened.get());
  }

  /** Says why not, if a solver may not run. */
  public boolean allowsSolvers() {
    if (isUnaided()) {
      status.warn("Hints and solvers are off in this exercise. R lets you set ranges by hand.");
    }
    return !isUnaided();
  }

  public void togglePlay() {
    if (player.playing().get()) {
      player.pause();
    } else if (allowsSolvers()) {
      makeWayForRun();
      player.play();
    }
  }

  public void findBest() {
    if (allowsSolvers()) {
      makeWayForRun();
      player.findBest();
    }
  }

  /** One iteration on, or for -1 back. */
  public void step(int direction) {
    if (direction < 0) {
      seek(player.timeline().position() - 1);
    } else if (allowsSolvers()) {
      makeWayForRun();
      player.step();
    }
  }

  /** Goes to a moment of the last run or repair. */
  public void seek(long iteration) {
    makeWayForRun();
    player.seek(iteration);
  }

  public void reset() {
    player.reset();
  }

  private void makeWayForRun() {
    editor.hurry().ifPresent(this::markNewLinks);
    recovery.cancel();
  }

  /** A click on a spot: kills a node there, or else revives one. */
  public void toggle(List<Integer> nodes) {
    edit(Change.toggling(document().network(), nodes));
  }

  /** A click on empty space: hurries a repair, or else adds a node. */
  public void clickEmpty(double x, double y) {
    if (drawMode.isBlank()) {
      drawMode.add(x, y);
    } else if (editor.canHurry()) {
      editor.hurry().ifPresent(this::afterRepair);
    } else {
      edit(new Change.Add(x, y));
    }
  }

  public void edit(Change change) {
    if (change instanceof Change.Kill kill && kill.node() == document().network().source()) {
      status.warn(
          "The source cannot be killed. Right-click another node and choose “Make it the source”"
              + " first.");
      return;
    }
    edit(List.of(change));
  }

  public void edit(List<Change> changes) {
    submit(network -> changes);
  }

  /** Sets one part of the problem, unless it has that value. */
  public <T> void set(Setting<T> setting, T value) {
    Network now = document().network();
    if (editor.isWorking() || !setting.with(value, now).equals(now)) {
      submit(network -> List.of(setting.changeTo(value, network)));
    }
  }

  void submit(Function<Network, List<Change>> changes) {
    if (allowsSolvers()) {
      player.makeWayForEdit();
      recovery.cancel();
      editor.submit(changes);
    }
  }

  void draw(Function<Document, HandEdit> drawing, Runnable afterwards) {
    if (allowsSolvers()) {
      player.makeWayForEdit();
      recovery.cancel();
      editor.draw(drawing, afterwards);
    }
  }

  /** Kills the node, other than the source, that pays most. */
  public void killBusiestRelay() {
    BroadcastTree tree = document().tree();
    tree.busiestRelay()
        .ifPresentOrElse(
            node -> edit(new Change.Kill(node)),
            () -> status.warn("No node but the source transmits."));
  }

  public void acceptOffer() {
    recovery
        .offer()
        .ifPresent(
            offer -> {
              Document before = document();
              Result better = offer.result();
              stopEverything();
              history.push(
                  "Took the better tree",
                  before.after(
                      new Event(
                          Event.Kind.RECOVERY,
                          "Recovered with " + better.setup().algorithm(),
                          clock(),
                          better.tree().energy()),
                      better));
              lastChange =
                  new ShownTree(better.tree(), new Emphasis("New link", offer.newLinks()), false);
              status.report(
                  "Took the better tree: %s, energy %s."
                      .formatted(
                          Figures.count(offer.newLinks().size(), "new link"),
                          Figures.change(before.tree().energy(), better.tree().energy())));
            });
  }

  /** While on, the canvas shows the offered tree in place of the document's. */
  public void previewOffer(boolean on) {
    previewingOffer = on;
  }

  /** Puts a tree that no run has made into the document, as an action that can be undone. */
  public void adopt(String action, Result result) {
    stopEverything();
    history.push(action, document().solved(result, clock()));
    status.report(action + ".");
  }

  /** Shows a lesson's answer, with the links that it adds marked. */
  public void reveal(Result answer) {
    BroadcastTree before = document().tree();
    adopt("Showed the answer", answer);
    lastChange =
        new ShownTree(
            answer.tree(), new Emphasis("New link", answer.tree().linksNotIn(before)), false);
    status.tell(
        "The tree on show needs "
            + Units.of(answer.tree().network()).energy(answer.tree().energy())
            + ".");
  }

  /** Puts someone else's solution on the screen; this too can be undone. */
  public void showSolution(SolutionFile.Solution solution) {
    adopt("Opened a solution", solution.asResult());
    BroadcastTree tree = solution.tree();
    String reach =
        tree.spans()
            ? "reaches everyone"
            : "leaves " + Figures.count(tree.unreached().size(), "node") + " unreached";
    status.report(
        "The solution "
            + reach
            + ", and spends "
            + Units.of(document().network()).energy(solution.energy())
            + ".");
  }

  public void undo() {
    stopEverything();
    history.undo().ifPresent(action -> status.tell("Undone: " + action + "."));
  }

  public void redo() {
    stopEverything();
    history.redo().ifPresent(action -> status.report("Redone: " + action + "."));
  }

  /** Goes back to the network as it was opened; this too can be undone. */
  public void revert() {
    stopEverything();
    history.push("Went back to the start", opened.get());
    status.report("Back to the network as it was opened.");
  }

  public void stopEverything() {
    player.stop();
    editor.cancel();
    recovery.cancel();
  }

  /** Collects what the other threads have done since the last pulse. */
  public void pulse() {
    editor.pulse().ifPresent(this::afterRepair);
    if (!editor.isBusy()) {
      player.pulse();
    }
    if (recovery.pulse()) {
      acceptOffer();
    }
    if (isUnaided()) {
      references.forget();
    } else {
      references.follow(document());
    }
  }

  private void afterRepair(Edit edit) {
    markNewLinks(edit);
    if (!player.playing().get() && !editor.isBusy()) {
      recovery.start(edit.repair());
    }
  }

  private void markNewLinks(Edit edit) {
    BroadcastTree repaired = edit.after().tree();
    lastChange =
        new ShownTree(
            repaired, new Emphasis("New link", repaired.linksNotIn(edit.before().tree())), false);
  }

  public ShownTree display() {
    return editor
        .display()
        .or(this::rewoundRepair)
        .or(
            () ->
                recovery
                    .offer()
                    .filter(offer -> previewingOffer)
                    .map(
                        offer ->
                            new ShownTree(
                                offer.result().tree(),
                                new Emphasis("Would be new", offer.newLinks()),
                                false)))
        .orElseGet(
            () ->
                lastChange.tree().equals(document().tree())
                    ? recovery.annotated(lastChange)
                    : plainDisplay());
  }

  /** Looking back at a repair leaves the document as it is. */
  private Optional<ShownTree> rewoundRepair() {
    Timeline timeline = player.timeline();
    return timeline
        .recordedRun()
        .get()
        .filter(run -> run.repair() && timeline.isRewound())
        .map(
            run -> {
              BroadcastTree tree = run.recording().treeAt(timeline.position());
              return new ShownTree(
                  tree, new Emphasis("New link", tree.linksNotIn(run.job().start())), false);
            });
  }

  private ShownTree plainDisplay() {
    return new ShownTree(document().tree(), Emphasis.NONE, false);
  }

  /** The run that the convergence chart follows: a live one, or else the one that made the tree. */
  public Result charted() {
    return player
        .latest()
        .or(() -> recovery.search().get().flatMap(Recovery.Search::latest))
        .orElse(document().result());
  }
}
