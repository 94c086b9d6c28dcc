package meb.ui.tools;

import java.nio.file.Path;
import java.util.function.Consumer;
import meb.model.BroadcastTree;
import meb.model.InputException;
import meb.model.Network;
import meb.ui.canvas.Appearance;
import meb.ui.controls.Dialogs;
import meb.ui.controls.FilePrompts;
import meb.ui.explore.ExploreModel;

/** What the Explore view and its tools work with. */
public record ToolContext(
    ExploreModel model, Appearance appearance, Dialogs dialogs, FilePrompts prompts) {
  BroadcastTree tree() {
    return model.document().tree();
  }

  Network network() {
    return model.document().network();
  }

  /** Asks for a file and writes it; a failure is shown. */
  void save(String what, String suffix, String extension, Consumer<Path> writer) {
    prompts
        .toSave("Save " + what, network().name() + suffix, extension)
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
