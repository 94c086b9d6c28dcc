package meb.ui.learn;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.BorderPane;
import meb.io.user.PreferenceStore;
import meb.teach.lesson.Lesson;
import meb.ui.canvas.Appearance;
import meb.ui.controls.Choices;
import meb.ui.controls.Command;
import meb.ui.controls.Dialogs;
import meb.ui.controls.FilePrompts;
import meb.ui.controls.View;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.Recovery;
import meb.ui.explore.view.ExploreView;
import meb.ui.state.BackgroundJobs;
import meb.ui.state.Status;
import meb.ui.tools.view.ToolContext;

/** The lessons. They drive an explorer of their own, so the user's network stays as it is. */
public final class LearnView implements View {
  private final ToolContext context;
  private final LessonProgress progress;
  private final BackgroundJobs worker = new BackgroundJobs("meb-lesson");
  private final BorderPane root = new BorderPane();
  private final BooleanProperty listed = new SimpleBooleanProperty(true);
  private final Command openFile;

  private final List<Lesson> lessons = Lesson.bundled();
  private final Command practise;
  private final ExploreView explorer;
  private final LessonPanel panel;

  public LearnView(
      Appearance appearance,
      Dialogs dialogs,
      FilePrompts prompts,
      PreferenceStore preferences,
      Command practise) {
    this.practise = practise;
    context = new ToolContext(new ExploreModel(), appearance, dialogs, prompts);
    context.model().recovery().mode().set(Recovery.Mode.OFF);
    progress = new LessonProgress(preferences);
    openFile =
        new Command(
            "Open a lesson file…", () -> prompts.toOpen("Open a lesson").ifPresent(this::open));
    explorer = new ExploreView(context, Optional.empty());
    panel = new LessonPanel(context.model(), explorer, appearance, progress, this::showList);
  }

  @Override
  public void enter() {
    if (listed.get()) {
      showList();
    }
  }

  private void showList() {
    explorer.close();
    listed.set(true);

    root.setCenter(
        LessonList.of(
            lessons, progress::pagesDone, lesson -> start(() -> lesson), openFile, practise));
  }

  private void open(Path file) {
    start(() -> Lesson.read(file));
  }

  private void start(Supplier<Lesson> source) {
    worker.run(
        () -> PreparedLesson.of(source.get()),
        prepared -> {
          listed.set(false);
          root.setCenter(panel.root());
          panel.start(prepared);
        },
        problem -> context.dialogs().refuse("This lesson could not be opened", problem));
  }

  private Optional<View> explorer() {
    return listed.get() || panel.scenes().isPresent() ? Optional.empty() : Optional.of(explorer);
  }

  @Override
  public Node root() {
    return root;
  }

  @Override
  public List<Menu> menus() {
    Menu lesson =
        Choices.menu(
            "Le_sson",
            new Command("All lessons", this::showList).menuItem(),
            openFile.menuItem(),
            new SeparatorMenuItem());
    panel.commands().forEach(command -> lesson.getItems().add(command.menuItem()));
    List<Menu> explorers = explorer.menus().stream().limit(2).toList();
    explorers.forEach(menu -> menu.disableProperty().bind(listed.or(panel.exploring().not())));
    return Stream.concat(Stream.of(lesson), explorers.stream()).toList();
  }

  @Override
  public List<Command> zoomCommands() {
    return explorer.zoomCommands();
  }

  @Override
  public List<Command> plainKeys() {
    return listed.get()
        ? List.of()
        : Stream.of(
                panel.commands(),
                explorer().map(View::plainKeys).orElse(List.of()),
                panel.arrowKeys())
            .flatMap(List::stream)
            .toList();
  }

  @Override
  public Optional<Status> status() {
    return explorer().flatMap(View::status);
  }

  @Override
  public void pulse(long now) {
    explorer().ifPresent(view -> view.pulse(now));
  }

  @Override
  public void leave() {
    explorer().ifPresent(View::leave);
  }

  @Override
  public void close() {
    explorer().ifPresent(View::close);
  }
}
