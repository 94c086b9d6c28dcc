package meb.ui;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import meb.io.Document;
import meb.io.Outputs;
import meb.io.user.PreferenceStore;
import meb.model.InputException;
import meb.solve.Result;
import meb.text.Figures;
import meb.ui.controls.Dialogs;
import meb.ui.controls.FilePrompts;
import meb.ui.explore.ExploreModel;
import meb.ui.tools.view.ToolContext;
import org.jspecify.annotations.Nullable;

/** Saving, and whether there is anything to save. */
final class SaveActions {
  private final ExploreModel model;
  private final Dialogs dialogs;
  private final FilePrompts prompts;
  private final PreferenceStore preferences;

  /** The document as last opened or saved; empty for work that exists nowhere else. */
  private final ObjectProperty<Optional<Document>> stored;

  private final BooleanBinding unsaved;

  /** Where Save writes. Never a file of plain nodes, which a document must not replace. */
  private @Nullable Path file;

  SaveActions(ToolContext context, PreferenceStore preferences) {
    model = context.model();
    dialogs = context.dialogs();
    prompts = context.prompts();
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

  /** Puts a document in place of the open one. Save writes only to a file that held a document. */
  void opened(Document document, Optional<Path> origin, boolean heldDocument) {
    file = origin.filter(any -> heldDocument).orElse(null);
    model.open(document);
    stored.set(Optional.of(document));
    origin.ifPresent(this::remember);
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
      Outputs.save(document.withNextRun(model.runOptions().setup()), target);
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
