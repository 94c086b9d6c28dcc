package meb.ui;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.input.Clipboard;
import meb.io.Bundled;
import meb.io.Content;
import meb.io.Document;
import meb.io.Inputs;
import meb.io.Outputs;
import meb.io.Published;
import meb.io.SolutionFile;
import meb.io.Source;
import meb.io.format.Reading;
import meb.io.format.UnclearColumnsException;
import meb.io.user.PreferenceStore;
import meb.model.InputException;
import meb.model.Network;
import meb.solve.Result;
import meb.text.Figures;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.Notice;
import meb.ui.parts.Appearance;
import meb.ui.parts.Background;
import meb.ui.parts.Dialogs;
import meb.ui.parts.FilePrompts;
import meb.ui.parts.NetworkSources;
import meb.ui.tools.Workbench;
import org.jspecify.annotations.Nullable;

/** Opening and saving. Whatever fails, the open network stays as it was. */
final class FileActions implements NetworkSources {
  private final ExploreModel model;
  private final Dialogs dialogs;
  private final FilePrompts prompts;
  private final Appearance appearance;
  private final PreferenceStore preferences;
  private final Background reader = new Background("meb-reader");

  /** The document as last opened or saved; empty for work that exists nowhere else. */
  private final ObjectProperty<Optional<Document>> stored;

  private final BooleanBinding unsaved;

  /** Where Save writes. Never a file of plain nodes, which a document must not replace. */
  private @Nullable Path file;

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

  private record Loaded(Content content, Document document) {}

  FileActions(Workbench bench, PreferenceStore preferences) {
    model = bench.model();
    dialogs = bench.dialogs();
    prompts = bench.prompts();
    appearance = bench.appearance();
    this.preferences = preferences;
    stored = new SimpleObjectProperty<>(Optional.of(model.document()));
    unsaved =
        Bindings.createBooleanBinding(
            () -> stored.get().map(this::differsFrom).orElse(true),
            model.history().current(),
            stored);
  }

  /** Merely playing on a network that was never saved is nothing to nag about. */
  private boolean differsFrom(Document kept) {
    Document current = model.document();
    boolean treeCounts =
        file != null || current.result().setup().algorithm().equals(Result.BY_HAND);
    return !current.events().equals(kept.events())
        || (treeCounts && !current.tree().equals(kept.tree()));
  }

  BooleanBinding unsaved() {
    return unsaved;
  }

  ReadOnlyObjectProperty<Optional<Document>> stored() {
    return stored;
  }

  void start(String name, Reading reading, Optional<Content> content) {
    if (content.isPresent()) {
      load(Origin.of(name, reading), content::get);
    } else {
      open(Bundled.DEFAULT_NAME);
      open(name);
    }
  }

  @Override
  public void open(String fileOrName) {
    Optional<Published> paper = Inputs.missingPaperNetwork(fileOrName);
    if (paper.isPresent()) {
      Platform.runLater(() -> explain(paper.get()));
    } else {
      load(Origin.of(fileOrName, Reading.USUAL), () -> Inputs.open(fileOrName));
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

  /** Takes up rescued work, and returns whether the user has let it replace what is open. */
  boolean restore(Document document) {
    if (!mayDiscard()) {
      return false;
    }
    file = null;
    model.open(document);
    stored.set(Optional.empty());
    model.status().tell("Restored. It is not saved yet.");
    return true;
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
          if (mayDiscard()) {
            take(origin, loaded);
          }
        },
        problem -> {
          if (UnclearColumnsException.caused(problem)) {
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
    file = origin.file.filter(any -> loaded.content instanceof Document).orElse(null);
    model.open(loaded.document);
    stored.set(Optional.of(loaded.document));
    origin.file.ifPresent(this::remember);
    if (!loaded.content.notes().isEmpty()) {
      model
          .notice()
          .set(
              Optional.of(
                  new Notice(
                      String.join(" ", loaded.content.notes()),
                      origin.source.map(any -> () -> chooseReading(origin)))));
    }
  }

  private void chooseReading(Origin origin) {
    origin.source.ifPresent(
        source ->
            reader.run(
                () -> ReadingDialog.Subject.of(source.get(), origin.reading),
                subject ->
                    new ReadingDialog(subject, appearance)
                        .ask(dialogs)
                        .ifPresent(
                            reading ->
                                load(
                                    new Origin(origin.file, origin.source, reading),
                                    () -> subject.source().read(reading))),
                this::refuse));
  }

  private void remember(Path recent) {
    preferences.update(old -> old.withRecent(recent));
  }

  /** Whether the open work may go: it is saved, or the user has just saved it or let it go. */
  boolean mayDiscard() {
    if (!unsaved.get()) {
      return true;
    }
    ButtonType save = new ButtonType("Save", ButtonData.YES);
    ButtonType discard = new ButtonType("Don't save", ButtonData.NO);
    String name = Figures.shortened(model.document().network().name(), 40);
    ButtonType answer =
        dialogs.ask(
            "Save the changes to " + name + "?",
            "They will be lost otherwise.",
            save,
            discard,
            Dialogs.CANCEL);
    return answer.equals(discard) || (answer.equals(save) && save());
  }

  /** Returns whether it was saved. */
  boolean save() {
    return file == null ? saveAs() : saveTo(file);
  }

  boolean saveAs() {
    return prompts
        .toSave("Save", model.document().network().name(), "json")
        .map(this::saveTo)
        .orElse(false);
  }

  private boolean saveTo(Path target) {
    Document document = model.document();
    try {
      Outputs.save(document.withNextRun(model.controls().setup()), target);
    } catch (InputException problem) {
      dialogs.refuse("This could not be saved", problem);
      return false;
    }
    file = target;
    stored.set(Optional.of(document));
    remember(target);
    model.status().tell("Saved " + target + ".");
    return true;
  }
}
