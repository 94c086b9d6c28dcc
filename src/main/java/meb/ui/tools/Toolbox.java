package meb.ui.tools;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import meb.draw.Emphasis;
import meb.draw.Layer;
import meb.draw.Mark;
import meb.draw.Picture;
import meb.edit.Renumbering;
import meb.io.Document;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.solve.Result;
import meb.teach.Challenge;
import meb.teach.RangeAssignment;
import meb.teach.Replay;
import meb.teach.Replayable;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.RunOptions;
import meb.ui.export.Exhibit;
import meb.ui.state.ShownTree;

/** Which tool is open, and whether a key or a button is meant for it or for the run. */
public final class Toolbox {
  private final ExploreModel model;
  private final Map<ToolKind, Tool> made = new EnumMap<>(ToolKind.class);
  private final ObjectProperty<Optional<ToolKind>> kind =
      new SimpleObjectProperty<>(Optional.empty());
  private final BooleanProperty toolPlaying = new SimpleBooleanProperty();
  private final ObservableValue<Boolean> playing;
  private final ObjectProperty<Workspace> workspace;

  /** A run changes the model many times a frame; the tool hears of that once. */
  private boolean outdated;

  public Toolbox(ExploreModel model) {
    this.model = model;
    playing = toolPlaying.or(model.player().playing());
    workspace = new SimpleObjectProperty<>(presentWorkspace());
    RunOptions options = model.runOptions();
    Stream.of(
            model.history().current(),
            model.player().timeline().moves(),
            model.player().playing(),
            options.algorithm(),
            options.repair(),
            options.pace().notch())
        .forEach(input -> input.addListener((any, before, now) -> outdated = true));
    Stream.of(options.repair(), kind)
        .forEach(input -> input.addListener((any, before, now) -> noteWork()));
    model
        .lastEdit()
        .subscribe(
            (before, now) ->
                now.ifPresent(edit -> made.values().forEach(tool -> tool.edited(edit))));
    model.history().current().subscribe((before, now) -> renumber(before.network(), now.network()));
    model.opened().addListener(opened -> startOver(model.opened().get()));
  }

  private void renumber(Network before, Network after) {
    if (!made.isEmpty() && !before.nodes().equals(after.nodes())) {
      Renumbering renumbering = new Renumbering(before, after);
      made.values().forEach(tool -> tool.renumbered(renumbering));
    }
  }

  private void startOver(Document document) {
    close();
    made.clear();
    noteWork();
    if (Challenge.startsBare(document)) {
      open(ToolKind.RANGES);
    }
  }

  public ReadOnlyObjectProperty<Optional<ToolKind>> kind() {
    return kind;
  }

  public Optional<Tool> tool() {
    return kind.get().map(this::tool);
  }

  /** A tool keeps its state until another network is opened. */
  public Tool tool(ToolKind wanted) {
    if (!made.containsKey(wanted)) {
      Tool tool = wanted.make(model);
      made.put(wanted, tool);
      tool.subscribe(this::noteWork);
    }
    return Objects.requireNonNull(made.get(wanted));
  }

  public void open(ToolKind wanted) {
    if (wanted != ToolKind.RANGES && wanted != ToolKind.PRACTISE && !model.allowsSolvers()) {
      return;
    }
    close();
    if (wanted.shows() == ToolKind.Shows.OWN_TREE) {
      model.player().pause();
      model.recovery().cancel();
    }
    Tool tool = tool(wanted);
    tool.open();
    tool.update();
    tool.playback().ifPresent(playback -> toolPlaying.bind(playback.playing()));
    kind.set(Optional.of(wanted));
    model
        .status()
        .tell("The key %2$s opens and closes “%1$s”.".formatted(wanted.title(), wanted.key()));
  }

  public void toggle(ToolKind wanted) {
    if (kind.get().equals(Optional.of(wanted))) {
      close();
    } else {
      open(wanted);
    }
  }

  public void close() {
    playback().ifPresent(Playback::pause);
    tool().ifPresent(Tool::close);
    kind.set(Optional.empty());
  }

  /** What the student has set, while they are setting ranges. */
  public Optional<RangeAssignment> ranges() {
    return tool().filter(RangesTool.class::isInstance).map(tool -> ((RangesTool) tool).ranges());
  }

  public ReadOnlyObjectProperty<Workspace> workspace() {
    return workspace;
  }

  private void noteWork() {
    workspace.set(presentWorkspace());
  }

  private Workspace presentWorkspace() {
    return new Workspace(
        model.runOptions().repair().get(),
        made.get(ToolKind.RANGES) instanceof RangesTool game ? game.longestLinks() : List.of(),
        made.get(ToolKind.SCENARIO) instanceof ScenarioTool scenarios
            ? scenarios.scenarioSoFar()
            : Optional.empty(),
        kind.get().filter(open -> open == ToolKind.RANGES || open == ToolKind.SCENARIO));
  }

  /** Takes up work that was saved beside the open document. */
  public void restore(Workspace saved) {
    model.runOptions().repair().set(saved.repairRule());
    ((RangesTool) tool(ToolKind.RANGES)).restore(saved.ranges());
    saved.scenario().ifPresent(((ScenarioTool) tool(ToolKind.SCENARIO))::restore);
    saved.openTool().ifPresent(this::open);
    outdated = true;
  }

  public ObservableValue<Boolean> playing() {
    return playing;
  }

  public void togglePlay() {
    playback()
        .ifPresentOrElse(
            playback -> {
              toolPlaying.bind(playback.playing());
              playback.toggle();
            },
            () -> {
              makeWayForRun();
              model.togglePlay();
            });
  }

  public void findBest() {
    makeWayForRun();
    model.findBest();
  }

  public void step(int direction) {
    if (!tool().map(tool -> tool.step(direction)).orElse(false)) {
      model.step(direction);
    }
  }

  private void makeWayForRun() {
    if (!model.isUnaided()
        && kind.get().filter(open -> open.shows() == ToolKind.Shows.OWN_TREE).isPresent()) {
      close();
    }
  }

  private Optional<Playback> playback() {
    return tool().flatMap(Tool::playback);
  }

  /** Once a frame, with the time in seconds. */
  public void pulse(double now) {
    if (outdated) {
      outdated = false;
      tool().ifPresent(Tool::update);
    }
    tool().ifPresent(tool -> tool.animate(now));
    playback().ifPresent(playback -> playback.animate(now));
  }

  /** The canvas for Save and Export. A repair that is playing counts as done. */
  public Exhibit.Tree exhibit(Set<Layer> layers) {
    Document own = model.document();
    Optional<String> toolsTitle = tool().flatMap(Tool::treeTitle);
    ShownTree shown = display();
    if (shown.repairing() && toolsTitle.isEmpty()) {
      shown = new ShownTree(own.tree(), Emphasis.NONE, false);
    }
    Picture picture = new Picture(shown.tree(), layers, shown.emphasis(), BroadcastTree.NONE);
    boolean isOwn = shown.tree().equals(own.tree());
    String title =
        toolsTitle.orElse(
            isOwn
                ? "The tree"
                : model.player().timeline().isRewound() ? "The repair so far" : "The tree on show");
    boolean onlyAPicture = shown.emphasis().energy().isPresent();
    String origin = kind.get().map(open -> open.name().toLowerCase(Locale.ROOT)).orElse("preview");
    return new Exhibit.Tree(
        title,
        isOwn || onlyAPicture ? own : Document.of(Result.of(shown.tree(), origin)),
        picture.withCaption(toolsTitle.orElse("")),
        model
            .player()
            .timeline()
            .recordedRun()
            .get()
            .filter(run -> isOwn && run.algorithm().factory() instanceof Replayable)
            .map(run -> () -> new Replay(run.algorithm(), run.job())));
  }

  public ShownTree display() {
    List<Mark> traced = model.drawMode().marks();
    ShownTree plain = traced.isEmpty() ? model.display() : model.display().with(traced);
    return tool().map(tool -> tool.display(plain)).orElse(plain);
  }
}
