package meb.ui.tools.view;

import java.nio.file.Path;
import java.util.function.Consumer;
import meb.model.InputException;
import meb.ui.canvas.Appearance;
import meb.ui.controls.Dialogs;
import meb.ui.controls.FilePrompts;
import meb.ui.controls.OwnAlgorithms;
import meb.ui.explore.ExploreModel;
import meb.ui.tools.Toolbox;

/** What the Explore view and its tools work with. */
public record ToolContext(
    ExploreModel model,
    Toolbox toolbox,
    Appearance appearance,
    Dialogs dialogs,
    FilePrompts prompts,
    OwnAlgorithms ownAlgorithms) {
  public ToolContext(
      ExploreModel model,
      Toolbox toolbox,
      Appearance appearance,
      Dialogs dialogs,
      FilePrompts prompts) {
    this(model, toolbox, appearance, dialogs, prompts, new OwnAlgorithms(dialogs, prompts));
  }

  public ToolContext(
      ExploreModel model, Appearance appearance, Dialogs dialogs, FilePrompts prompts) {
    this(model, new Toolbox(model), appearance, dialogs, prompts);
  }

  /** Asks for a file and writes it; a failure is shown. */
  void save(String what, String suffix, String extension, Consumer<Path> writer) {
    prompts
        .toSave("Save " + what, model.document().network().name() + suffix, extension)
        .ifPresent(
            file -> {
              try {
                writer.accept(file);
                model.status().tell("Saved " + file + ".");
              } catch (InputException problem) {
                dialogs.refuse("This could not be saved", problem);
              }
            });
  }
}
