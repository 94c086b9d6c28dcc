package meb.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import meb.draw.Emphasis;
import meb.draw.Exports;
import meb.draw.Picture;
import meb.draw.Theme;
import meb.io.Bundled;
import meb.io.Content;
import meb.io.Document;
import meb.io.Inputs;
import meb.io.Outputs;
import meb.io.Published;
import meb.io.SolutionFile;
import meb.model.BroadcastTree;
import meb.model.InputException;
import meb.model.Network;
import meb.text.Figures;
import meb.ui.explore.ExploreModel;
import meb.ui.parts.Appearance;
import meb.ui.parts.Background;
import meb.ui.parts.Dialogs;
import meb.ui.parts.FilePrompts;
import meb.ui.parts.NetworkSources;
import org.jspecify.annotations.Nullable;

/** Opening, saving and exporting. Whatever fails, the open network stays as it was. */
final class FileActions implements NetworkSources {
  private final ExploreModel model;
  private final Dialogs dialogs;
  private final FilePrompts prompts;
  private final Appearance appearance;
  private final Background reader = new Background("meb-reader");

  /** The document as last opened or saved. */
  private final ObjectProperty<Document> stored;

  private final BooleanBinding unsaved;

  /** Where Save writes. Never a file of plain nodes, which a document must not replace. */
  private @Nullable Path file;

  private record Loaded(Document document, Optional<Path> file) {}

  FileActions(ExploreModel model, Dialogs dialogs, FilePrompts prompts, Appearance appearance) {
    this.model = model;
    this.dialogs = dialogs;
    this.prompts = prompts;
    this.appearance = appearance;
    stored = new SimpleObjectProperty<>(model.document());
    unsaved =
        Bindings.createBooleanBinding(this::differsFromStored, model.history().current(), stored);
  }

  /** Merely playing on a network that was never saved is nothing to nag about. */
  private boolean differsFromStored() {
    Document current = model.document();
    return !current.events().equals(stored.get().events())
        || (file != null && !current.tree().equals(stored.get().tree()));
  }

  BooleanBinding unsaved() {
    return unsaved;
  }

  void start(String name, Optional<Content> content) {
    if (content.isPresent()) {
      load(name, content::get);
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
      load(fileOrName, () -> Inputs.open(fileOrName));
    }
  }

  @Override
  public void openBundled(Bundled entry) {
    load(entry.name(), () -> new Content.Unsolved(entry.load()));
  }

  @Override
  public void chooseAndOpen() {
    prompts.toOpen("Open a network or a saved document").ifPresent(path -> open(path.toString()));
  }

  @Override
  public void generate() {
    new GeneratorDialog(dialogs, appearance)
        .ask()
        .ifPresent(network -> load(network.name(), () -> new Content.Unsolved(network)));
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
    load(() -> new Loaded(source.get(), Optional.empty()));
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

  private void load(String name, Supplier<Content> source) {
    load(
        () -> {
          Content content = source.get();
          return new Loaded(
              ExploreModel.startingDocument(content),
              content instanceof Document ? Optional.of(Path.of(name)) : Optional.empty());
        });
  }

  private void load(Supplier<Loaded> source) {
    reader.run(
        source,
        loaded -> {
          if (mayDiscard()) {
            file = loaded.file.orElse(null);
            model.open(loaded.document);
            stored.set(loaded.document);
          }
        },
        problem -> dialogs.refuse("This could not be opened", problem));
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
    Document document = model.document().withNextRun(model.controls().setup());
    try {
      Outputs.save(document, target);
    } catch (InputException problem) {
      dialogs.refuse("This could not be saved", problem);
      return false;
    }
    file = target;
    stored.set(document);
    model.status().tell("Saved " + target + ".");
    return true;
  }

  void exportPicture() {
    prompts
        .toSave("Export picture", model.document().network().name(), "svg", "png")
        .ifPresent(
            target -> {
              Picture picture =
                  new Picture(
                      model.document().tree(),
                      appearance.layers().get(),
                      Emphasis.NONE,
                      BroadcastTree.NONE);
              Theme theme = appearance.theme().get();
              reader.run(
                  () -> {
                    Exports.write(picture, theme, Exports.DEFAULT_PNG_WIDTH, target);
                    return target;
                  },
                  written -> model.status().tell("Exported " + written + "."),
                  problem -> dialogs.refuse("The picture could not be exported", problem));
            });
  }
}
