package meb.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.input.Clipboard;
import meb.io.Bundled;
import meb.io.Content;
import meb.io.Document;
import meb.io.Inputs;
import meb.io.Published;
import meb.io.SolutionFile;
import meb.io.Source;
import meb.io.format.Reading;
import meb.model.InputException;
import meb.model.Network;
import meb.ui.canvas.Appearance;
import meb.ui.controls.Dialogs;
import meb.ui.controls.FilePrompts;
import meb.ui.controls.NetworkSources;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.Notice;
import meb.ui.state.BackgroundJobs;
import meb.ui.tools.view.HomeworkActions;
import meb.ui.tools.view.ToolContext;

/** Opening. Whatever fails, the open network stays as it was. */
final class OpenActions implements NetworkSources {
  private final ExploreModel model;
  private final Dialogs dialogs;
  private final FilePrompts prompts;
  private final Appearance appearance;
  private final SaveActions saving;
  private final HomeworkActions homework;
  private final TraceOffer traces;
  private final BackgroundJobs reader = new BackgroundJobs("meb-reader");

  /** Where something to open comes from; its bytes are read only when they are needed. */
  private record Origin(Optional<Path> file, Optional<Supplier<Source>> source, Reading reading) {
    static final Origin NOWHERE = new Origin(Optional.empty(), Optional.empty(), Reading.USUAL);

    static Origin of(String fileOrName, Reading reading) {
      return Inputs.exists(fileOrName)
          ? new Origin(
              Optional.of(Path.of(fileOrName)),
              Optional.of(() -> Inputs.source(Path.of(fileOrName))),
              reading)
          : NOWHERE;
    }
  }

  private record ToChoose(Source source, ReadingDraft draft) {}

  private record Loaded(Content content, Document document) {}

  OpenActions(ToolContext context, SaveActions saving) {
    model = context.model();
    dialogs = context.dialogs();
    prompts = context.prompts();
    appearance = context.appearance();
    this.saving = saving;
    homework = new HomeworkActions(context);
    traces = new TraceOffer(context);
  }

  void start(String name, Reading reading, Optional<Content> content) {
    if (content.isPresent()) {
      load(Origin.of(name, reading), content::get);
    } else {
      open(Bundled.DEFAULT_NAME);
      open(name, reading);
    }
  }

  @Override
  public void open(String fileOrName) {
    open(fileOrName, Reading.USUAL);
  }

  private void open(String fileOrName, Reading reading) {
    Optional<Published> paper = Inputs.missingPaperNetwork(fileOrName);
    if (Inputs.exists(fileOrName) && Files.isDirectory(Path.of(fileOrName))) {
      homework.mark(Path.of(fileOrName));
    } else if (paper.isPresent()) {
      Platform.runLater(() -> explain(paper.get()));
    } else if (!(Inputs.exists(fileOrName) && traces.takes(Path.of(fileOrName)))) {
      load(Origin.of(fileOrName, reading), () -> Inputs.open(fileOrName, reading));
    }
  }

  @Override
  public void openBundled(Bundled entry) {
    load(Origin.NOWHERE, () -> new Content.Unsolved(entry.load()));
  }

  @Override
  public void chooseAndOpen() {
    prompts.toOpen("Open a network or a saved document").ifPresent(path -> open(path.toString()));
  }

  @Override
  public void generate() {
    new GeneratorDialog(dialogs, appearance)
        .ask()
        .ifPresent(network -> load(Origin.NOWHERE, () -> new Content.Unsolved(network)));
  }

  void paste() {
    Source rows =
        Source.pasted(Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""));
    load(
        new Origin(Optional.empty(), Optional.of(() -> rows), Reading.USUAL),
        () -> rows.read(Reading.USUAL));
  }

  void openSolution() {
    prompts
        .toOpen("Open a solution to this network")
        .ifPresent(
            path -> {
              Network network = model.document().network();
              reader.run(
                  () -> SolutionFile.read(path, network, Optional.empty()),
                  solution -> {
                    if (network.equals(model.document().network())) {
                      model.showSolution(solution);
                    }
                  },
                  problem -> dialogs.refuse("This solution could not be opened", problem));
            });
  }

  /** Opens a tree that has no file of its own. */
  void openUnsaved(Supplier<Document> source) {
    load(Origin.NOWHERE, source::get);
  }

  private void explain(Published paper) {
    ButtonType own = new ButtonType("Open my copy…", ButtonData.OTHER);
    ButtonType standIn = new ButtonType("Open " + paper.standIn(), ButtonData.OK_DONE);
    String text =
        paper.explanation()
            + "\n\nIf you have the file, name it "
            + paper.name()
            + ".txt and it is shown beside that energy.";
    ButtonType answer =
        dialogs.ask(
            paper.name() + " does not come with MEB Explorer", text, own, standIn, Dialogs.CANCEL);
    if (answer.equals(own)) {
      chooseAndOpen();
    } else if (answer.equals(standIn)) {
      Bundled.find(paper.standIn()).ifPresent(this::openBundled);
    }
  }

  private void load(Origin origin, Supplier<Content> source) {
    reader.run(
        () -> {
          Content content = source.get();
          return new Loaded(content, ExploreModel.startingDocument(content));
        },
        loaded -> {
          if (saving.mayDiscard()) {
            take(origin, loaded);
          }
        },
        problem -> {
          if (ReadingNotes.offersAChoice(problem)) {
            chooseReading(origin);
          } else {
            refuse(problem);
          }
        });
  }

  private void refuse(InputException problem) {
    dialogs.refuse("This could not be opened", problem);
  }

  private void take(Origin origin, Loaded loaded) {
    saving.opened(loaded.document, origin.file, loaded.content instanceof Document);
    if (!(loaded.content instanceof Document)) {
      origin.file.ifPresent(file -> traces.lookInto(file, loaded.document.network()));
    }
    if (!loaded.content.notes().isEmpty()) {
      model
          .notice()
          .set(
              Optional.of(
                  new Notice(
                      ReadingNotes.inShort(loaded.content.notes()),
                      origin.source.map(any -> () -> chooseReading(origin)))));
    }
  }

  private void chooseReading(Origin origin) {
    origin.source.ifPresent(
        source ->
            reader.run(
                () -> {
                  Source bytes = source.get();
                  return new ToChoose(bytes, ReadingDialog.draft(bytes, origin.reading));
                },
                subject ->
                    new ReadingDialog(subject.source, subject.draft, appearance, prompts)
                        .ask(dialogs)
                        .ifPresent(
                            reading ->
                                load(
                                    new Origin(origin.file, origin.source, reading),
                                    () -> subject.source().read(reading))),
                this::refuse));
  }
}
