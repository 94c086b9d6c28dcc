package meb.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import meb.io.Document;
import meb.io.DocumentJson;
import meb.io.Inputs;
import meb.io.Outputs;
import meb.io.user.PreferenceStore;
import meb.model.InputException;
import meb.radio.Units;
import meb.text.Figures;
import meb.ui.controls.Choices;
import meb.ui.controls.Dialogs;
import meb.ui.controls.FilePrompts;
import meb.ui.controls.Form;
import meb.ui.controls.View;
import meb.ui.explore.ExploreModel;
import meb.ui.export.Exhibit;
import meb.ui.export.Exhibits;
import meb.ui.state.BackgroundJobs;
import meb.ui.state.Status;
import meb.ui.tools.Toolbox;
import meb.ui.tools.Work;
import meb.ui.tools.Workspace;
import meb.ui.tools.view.ToolContext;
import org.jspecify.annotations.Nullable;

/** Saving, and whether there is anything to save. */
final class SaveActions {
  private final ExploreModel model;
  private final Toolbox toolbox;
  private final Dialogs dialogs;
  private final FilePrompts prompts;
  private final PreferenceStore preferences;
  private final BackgroundJobs reader = new BackgroundJobs("meb-workspace");

  /** The work as last opened or saved; empty for work that exists nowhere else. */
  private final ObjectProperty<Optional<Work>> stored;

  private final BooleanBinding unsaved;

  /** Where Save writes. Never a file of plain nodes, which a document must not replace. */
  private @Nullable Path file;

  SaveActions(ToolContext context, PreferenceStore preferences) {
    model = context.model();
    toolbox = context.toolbox();
    dialogs = context.dialogs();
    prompts = context.prompts();
    this.preferences = preferences;
    stored = new SimpleObjectProperty<>(Optional.of(work()));
    unsaved =
        Bindings.createBooleanBinding(
            () -> stored.get().map(this::differsFrom).orElse(true),
            model.history().current(),
            toolbox.workspace(),
            stored);
  }

  /** With what the controls are set to. */
  Work work() {
    return new Work(
        model.document().withNextRun(model.runOptions().setup()), toolbox.workspace().get());
  }

  /** A run that only finds the same tree again is nothing to ask about; a better bound is. */
  private boolean differsFrom(Work kept) {
    Work now = work();
    return !now.document().events().equals(kept.document().events())
        || !now.document().tree().equals(kept.document().tree())
        || now.document().result().lowerBound().orElse(0)
            > kept.document().result().lowerBound().orElse(0)
        || !now.workspace().hasSameWork(kept.workspace());
  }

  BooleanBinding unsaved() {
    return unsaved;
  }

  /** Puts a document in place of the open one. Save writes only to a file that held a document. */
  void opened(Document document, Optional<Path> origin, boolean heldDocument) {
    file = origin.filter(any -> heldDocument).orElse(null);
    model.open(document);
    stored.set(Optional.of(work()));
    origin.ifPresent(this::remember);
    origin
        .filter(path -> heldDocument && Files.isRegularFile(path))
        .ifPresent(path -> takeUpWorkspace(path, document));
  }

  private void takeUpWorkspace(Path path, Document document) {
    Optional<Work> asOpened = stored.get();
    reader.run(
        () -> Work.workspaceIn(Inputs.text(path), document),
        found ->
            found
                .filter(any -> stored.get().equals(asOpened))
                .ifPresent(
                    workspace -> {
                      toolbox.restore(workspace);
                      stored.set(Optional.of(new Work(document, toolbox.workspace().get())));
                    }),
        problem -> {
          // Save must not write over what could not be read.
          file = null;
          model
              .status()
              .warn(
                  "The tree is open, but not the ranges or the scenario saved with it: "
                      + problem.getMessage());
        });
  }

  /** Takes up rescued work, and returns whether the user has let it replace what is open. */
  boolean restore(Document document, Optional<Workspace> workspace) {
    if (!mayDiscard()) {
      return false;
    }
    file = null;
    model.open(document);
    workspace.ifPresent(toolbox::restore);
    stored.set(Optional.empty());
    model.status().tell("Restored. It is not saved yet.");
    return true;
  }

  private void remember(Path recent) {
    preferences.update(old -> old.withRecent(recent));
  }

  /** Whether the open work may go: it is saved, or the user has just saved it or let it go. */
  boolean mayDiscard() {
    if (!unsaved.get()) {
      return true;
    }
    ButtonType answer =
        dialogs.askToSave("Save the changes to " + name() + "?", "They will be lost otherwise.");
    return answer.equals(Dialogs.DISCARD)
        || (answer.equals(Dialogs.SAVE) && saveWork(file, model.status()));
  }

  private String name() {
    return Figures.shortened(model.document().network().name(), 40);
  }

  void save(View view) {
    save(view, file);
  }

  void saveAs(View view) {
    save(view, null);
  }

  /** Where the view shows anything but the open work, the user says which is meant. */
  private void save(View view, @Nullable Path known) {
    Status status = view.status().orElse(model.status());
    List<Exhibit.Tree> shown =
        Exhibits.in(view.root()).stream()
            .filter(Exhibit.Tree.class::isInstance)
            .map(Exhibit.Tree.class::cast)
            .toList();
    if (shown.size() == 1 && shown.get(0).document().equals(model.document())) {
      saveWork(known, status);
      return;
    }
    List<Optional<Exhibit.Tree>> choices =
        new ArrayList<>(
            shown.stream().filter(Exhibit.Tree::showsDocument).map(Optional::of).toList());
    choices.add(Optional.empty());
    ComboBox<Optional<Exhibit.Tree>> what =
        Choices.box(
            choices,
            choice ->
                choice
                    .map(tree -> withEnergy(tree.title(), tree.document()))
                    .orElse(withEnergy("Your work on " + name() + " in Explore", model.document())),
            choices.get(0));
    Form form = new Form();
    form.add("What", what);
    if (dialogs.confirm("Save which tree?", form.root(), "Save", form.invalid())) {
      what.getValue()
          .ifPresentOrElse(tree -> saveCopy(tree, status), () -> saveWork(known, status));
    }
  }

  private static String withEnergy(String title, Document document) {
    return title + ", energy " + Units.of(document.network()).energy(document.tree().energy());
  }

  private void saveCopy(Exhibit.Tree tree, Status status) {
    prompts
        .toSave(
            "Save: " + tree.title(),
            tree.document().network().name() + "-" + FilePrompts.fileName(tree.title()),
            "json")
        .filter(target -> write(DocumentJson.format(tree.document()), target, status))
        // The open work's own file now holds something else.
        .filter(target -> target.equals(file))
        .ifPresent(
            target -> {
              file = null;
              stored.set(Optional.empty());
            });
  }

  /** Returns whether it was saved. */
  private boolean saveWork(@Nullable Path known, Status status) {
    Optional<Path> target =
        Optional.ofNullable(known)
            .or(() -> prompts.toSave("Save " + name(), model.document().network().name(), "json"));
    Work work = work();
    if (target.isEmpty() || !write(work.json(), target.get(), status)) {
      return false;
    }
    file = target.get();
    stored.set(Optional.of(work));
    return true;
  }

  private boolean write(String json, Path target, Status status) {
    try {
      Outputs.write(target, json.getBytes(UTF_8));
    } catch (InputException problem) {
      dialogs.refuse("This could not be saved", problem);
      return false;
    }
    remember(target);
    status.tell("Saved " + target + ".");
    return true;
  }
}
