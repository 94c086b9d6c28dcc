package meb.ui.tools;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import meb.teach.RangeAssignment;
import meb.ui.explore.ExploreModel;
import meb.ui.state.ShownTree;

/** Which tool is open, and whether a key or a button is meant for it or for the run. */
public final class Toolbox {
  private final ToolContext context;
  private final ExploreModel model;
  private final Map<ToolKind, Tool> made = new EnumMap<>(ToolKind.class);
  private final ObjectProperty<Optional<ToolKind>> kind =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObservableValue<Boolean> playing;
  private final BooleanProperty reelPlaying = new SimpleBooleanProperty();

  public Toolbox(ToolContext context) {
    this.context = context;
    model = context.model();
    playing = reelPlaying.or(model.player().playing());
    model
        .opened()
        .addListener(
            opened -> {
              close();
              made.clear();
              if (model.opened().get().result().setup().algorithm().equals(RangesTool.CHALLENGE)) {
                open(ToolKind.RANGES);
              }
            });
  }

  public ReadOnlyObjectProperty<Optional<ToolKind>> kind() {
    return kind;
  }

  public Optional<Tool> tool() {
    return kind.get().map(this::tool);
  }

  /** A tool keeps its state until another network is opened. */
  private Tool tool(ToolKind wanted) {
    return made.computeIfAbsent(wanted, each -> each.make(context));
  }

  public void open(ToolKind wanted) {
    close();
    if (!wanted.watchesRuns()) {
      model.player().pause();
      model.recovery().cancel();
    }
    tool(wanted).open();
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

  public ObservableValue<Boolean> playing() {
    return playing;
  }

  public void togglePlay() {
    playback()
        .ifPresentOrElse(
            Playback::toggle,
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
    if (kind.get().filter(open -> !open.watchesRuns()).isPresent()) {
      close();
    }
  }

  private Optional<Playback> playback() {
    return tool().flatMap(Tool::playback);
  }

  public void pulse(double now) {
    tool().ifPresent(tool -> tool.pulse(now));
    playback().ifPresent(playback -> playback.pulse(now));
    reelPlaying.set(playback().filter(Playback::isPlaying).isPresent());
  }

  public ShownTree display() {
    ShownTree plain = model.display();
    return tool().map(tool -> tool.display(plain)).orElse(plain);
  }
}
