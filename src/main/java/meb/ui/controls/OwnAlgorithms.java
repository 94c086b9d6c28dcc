package meb.ui.controls;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import meb.io.Outputs;
import meb.model.InputException;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Parameter;
import meb.teach.program.Program;
import org.kordamp.ikonli.feather.Feather;

/**
 * The programs that the user has added as algorithms. They are kept until the window closes and are
 * never saved, so that one runs only on the user's own word.
 */
public final class OwnAlgorithms {
  private static final Parameter SECONDS =
      new Parameter("the time limit", "Seconds", "", 10, 0.1, 3_600, false);
  private static final String PYTHON =
      System.getProperty("os.name", "").startsWith("Windows") ? "py" : "python3";

  private final Dialogs dialogs;
  private final FilePrompts prompts;
  private final ObservableList<Algorithm> added = FXCollections.observableArrayList();
  private String lastName = "mine";
  private String lastCommand = PYTHON + " mine.py";

  public OwnAlgorithms(Dialogs dialogs, FilePrompts prompts) {
    this.dialogs = dialogs;
    this.prompts = prompts;
  }

  /**
   * The end of an algorithm menu: those that were added, once there are any, and the way to add
   * one.
   */
  List<MenuItem> items(Consumer<Algorithm> choose) {
    Menu own = new Menu("Your algorithms");
    Runnable fill =
        () -> {
          own.getItems()
              .setAll(
                  added.stream()
                      .map(
                          algorithm ->
                              new Command(algorithm.label(), () -> choose.accept(algorithm))
                                  .menuItem())
                      .toList());
          own.setVisible(!added.isEmpty());
        };
    fill.run();
    added.subscribe(fill);
    return List.of(
        new SeparatorMenuItem(),
        own,
        new Command("Add your algorithm…", () -> ask().ifPresent(choose)).menuItem());
  }

  private Optional<Algorithm> ask() {
    Field<String> name = new Field<>(lastName, Program::checkedName);
    Field<List<String>> command = new Field<>(lastCommand, Program::words);
    command.control().setPrefColumnCount(32);
    Field<Double> seconds = Field.number(SECONDS, SECONDS.defaultValue());
    Form form = new Form();
    form.add("Name", name);
    form.add("Command", command);
    form.add("Seconds at most", seconds);
    HBox files =
        new HBox(
            8,
            new Command(
                    "Choose your program's file",
                    () ->
                        prompts
                            .toOpen("Choose your program")
                            .ifPresent(file -> command.control().setText(commandFor(file))))
                .button("choose-program", "Choose a file…", Feather.FOLDER),
            new Command(
                    "Save a Python program to start from",
                    () ->
                        saveExample()
                            .ifPresent(file -> command.control().setText(commandFor(file))))
                .button("save-example", "Start from an example…", Feather.FILE_TEXT));
    Label advice =
        Labels.paragraph(
            "Your program reads one JSON object: source, x, y, cost, needed and seed. Each line"
                + " that it prints is a step: every node's parent as an index, -1 for none, and"
                + " after # a sentence. The last line is its answer.\n"
                + "It runs with all your rights, so add only what you trust.",
            "message",
            "muted");
    if (!dialogs.confirm(
        "Add your algorithm", new VBox(10, advice, form.root(), files), "Add", form.invalid())) {
      return Optional.empty();
    }
    lastName = name.value().get();
    lastCommand = command.control().getText();
    Algorithm algorithm =
        new Program(lastName, command.value().get())
            .algorithm(
                Budget.UNLIMITED.withSeconds(seconds.value().get()),
                failure -> Platform.runLater(() -> showFailure(failure)));
    added.removeIf(old -> old.name().equals(algorithm.name()));
    added.add(algorithm);
    return Optional.of(algorithm);
  }

  private static String commandFor(Path file) {
    String path = file.toAbsolutePath().toString();
    return (path.endsWith(".py") ? PYTHON + " " : "")
        + "\""
        + path.replace("\"", "\"'\"'\"")
        + "\"";
  }

  private Optional<Path> saveExample() {
    Optional<Path> file = prompts.toSave("Save the example", "mine", "py");
    try {
      file.ifPresent(
          path -> Outputs.write(path, Program.example().getBytes(StandardCharsets.UTF_8)));
      return file;
    } catch (InputException problem) {
      dialogs.refuse("This could not be saved", problem);
      return Optional.empty();
    }
  }

  private void showFailure(InputException failure) {
    TextArea message = new TextArea(String.valueOf(failure.getMessage()));
    message.setId("program-failure");
    message.setAccessibleText("What went wrong");
    message.setEditable(false);
    message.setWrapText(true);
    dialogs.inform("Your program has failed", message);
  }
}
