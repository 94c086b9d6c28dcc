package meb.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import meb.ui.controls.Dialogs;
import meb.ui.controls.FilePrompts;

/**
 * Completes a name that was typed without its extension, and asks about the file that it then
 * means.
 */
record ExtensionAddingPrompts(FilePrompts prompts, Dialogs dialogs) implements FilePrompts {
  @Override
  public Optional<Path> toOpen(String title) {
    return prompts.toOpen(title);
  }

  @Override
  public List<Path> toOpenSeveral(String title) {
    return prompts.toOpenSeveral(title);
  }

  @Override
  public Optional<Path> folder(String title) {
    return prompts.folder(title);
  }

  @Override
  public Optional<Path> toSave(String title, String suggestedName, String... extensions) {
    return prompts
        .toSave(title, suggestedName, extensions)
        .flatMap(
            typed -> {
              // The ".07" of u100.07 is no extension, and a table must not be called x.gif.
              if (typed
                  .toString()
                  .matches("(?is).*\\.(txt|" + String.join("|", extensions) + ")")) {
                return Optional.of(typed);
              }
              return Optional.of(Path.of(typed + "." + extensions[0])).filter(this::mayWrite);
            });
  }

  private boolean mayWrite(Path file) {
    ButtonType replace = new ButtonType("Replace", ButtonData.YES);
    return !Files.exists(file)
        || dialogs
            .ask(
                "Replace " + file.getFileName() + "?",
                "With its extension, the name that you typed is that of a file that is already"
                    + " there.",
                replace,
                Dialogs.CANCEL)
            .equals(replace);
  }
}
