package meb.ui.tools.view;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import meb.io.Outputs;
import meb.model.InputException;
import meb.model.Network;
import meb.report.Table;
import meb.teach.exercise.Homework;
import meb.teach.exercise.Marks;
import meb.teach.exercise.Topic;
import meb.text.Figures;
import meb.ui.controls.Choices;
import meb.ui.controls.Field;
import meb.ui.controls.Form;
import meb.ui.controls.Labels;
import meb.ui.controls.Tables;
import meb.ui.export.ExportFormat;
import meb.ui.state.BackgroundJobs;

/** Making homework, and marking a folder of answers. */
public final class HomeworkActions {
  private static final ButtonType SAVE =
      new ButtonType("Save as CSV…", ButtonBar.ButtonData.OK_DONE);
  private static final ButtonType BY_KEY =
      new ButtonType("Mark by a key.csv…", ButtonBar.ButtonData.LEFT);
  private static final ButtonType CLOSE =
      new ButtonType("Close", ButtonBar.ButtonData.CANCEL_CLOSE);
  private static final int SEEDS = 1_000_000;

  private final ToolContext context;
  private final BackgroundJobs worker = new BackgroundJobs("meb-homework");

  public HomeworkActions(ToolContext context) {
    this.context = context;
  }

  void make() {
    ComboBox<Topic> topic = Choices.box(List.of(Topic.values()), Topic::label, Topic.BIP);
    Field<Double> count = Field.number(Homework.COUNT, Homework.COUNT.defaultValue());
    // With a seed that all can guess, students could make the key themselves.
    Field<Long> seed = Field.seed(ThreadLocalRandom.current().nextInt(SEEDS));
    Form form = new Form();
    form.add("Topic", topic);
    form.add("Students", count);
    form.explain("Each gets a sheet to print and a network.");
    form.add("Seed", seed);
    form.explain("The same seed makes the same exercises.");
    if (context
        .dialogs()
        .confirm("Make homework", form.root(), "Choose a folder…", form.invalid())) {
      Homework homework =
          new Homework(topic.getValue(), count.value().get().intValue(), seed.value().get());
      context
          .prompts()
          .folder("Where shall the homework go?")
          .ifPresent(
              folder -> {
                context.model().status().tell("Making the homework…");
                worker.run(
                    () -> homework.writeTo(folder),
                    context.model().status()::tell,
                    problem -> refuse("The homework could not be written", problem));
              });
    }
  }

  void chooseAndMark() {
    context.prompts().folder("Choose the folder of answers").ifPresent(this::mark);
  }

  public void mark(Path folder) {
    Network open = context.model().document().network();
    mark(folder, () -> Marks.of(folder, open));
  }

  private void mark(Path folder, Supplier<Table> marking) {
    context.model().status().tell("Marking the answers…");
    worker.run(
        marking,
        marks -> show(folder, marks),
        problem -> refuse("The answers could not be marked", problem));
  }

  private void refuse(String heading, InputException problem) {
    context.model().status().warn(heading + ".");
    context.dialogs().refuse(heading, problem);
  }

  private void show(Path folder, Table marks) {
    context.model().status().tell("Marked " + Figures.count(marks.rows().size(), "file") + ".");
    TableView<Table.Row> table = Tables.view(marks, row -> {});
    table.setId("marks");
    Label chosen = Labels.paragraph("", "small");
    chosen.setMinHeight(36);
    // A long cause does not fit its cell.
    chosen
        .textProperty()
        .bind(
            table
                .getSelectionModel()
                .selectedItemProperty()
                .map(
                    row ->
                        row.cells().get(0).text()
                            + ": "
                            + row.cells().get(row.cells().size() - 1).text())
                .orElse("Click a row to read it in full."));
    VBox content = new VBox(8, Labels.paragraph(marks.caption(), "muted"), table, chosen);
    ButtonType answer = context.dialogs().show("Marks", content, BY_KEY, SAVE, CLOSE);
    if (answer.equals(SAVE)) {
      context.save(
          "the marks",
          "-marks",
          "csv",
          file ->
              Outputs.write(
                  file, ExportFormat.forSpreadsheet(marks.csv()).getBytes(StandardCharsets.UTF_8)));
    } else if (answer.equals(BY_KEY)) {
      context
          .prompts()
          .toOpen("Choose the homework's key.csv")
          .ifPresent(key -> mark(folder, () -> Marks.byKey(folder, key)));
    }
  }
}
