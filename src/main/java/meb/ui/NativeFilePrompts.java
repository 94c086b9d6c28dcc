package meb.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Subscription;
import meb.ui.controls.FilePrompts;
import meb.ui.controls.InputBlock;
import org.jspecify.annotations.Nullable;

/** The desktop's own file dialogs, each starting in the folder that the last one ended in. */
final class NativeFilePrompts implements FilePrompts {
  private final Stage owner;
  private File folder = new File("").getAbsoluteFile();

  NativeFilePrompts(Stage owner) {
    this.owner = owner;
  }

  @Override
  public Optional<Path> toOpen(String title) {
    return remember(show(chooser(title)::showOpenDialog));
  }

  @Override
  public List<Path> toOpenSeveral(String title) {
    List<File> files = show(chooser(title)::showOpenMultipleDialog);
    return files == null
        ? List.of()
        : files.stream().flatMap(file -> remember(file).stream()).toList();
  }

  @Override
  public Optional<Path> folder(String title) {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle(title);
    return remember(show(chooser::showDialog));
  }

  @Override
  public Optional<Path> toSave(String title, String suggestedName, String... extensions) {
    FileChooser chooser = chooser(title);
    chooser.setInitialFileName(
        suggestedName.replaceAll("[\\\\/:*?\"<>|]", "_") + "." + extensions[0]);
    for (String extension : extensions) {
      chooser
          .getExtensionFilters()
          .add(new ExtensionFilter(extension.toUpperCase(Locale.ROOT), "*." + extension));
    }
    return remember(show(chooser::showSaveDialog));
  }

  /** Under GTK, a dialog takes its owner out of the maximised state, so it is then given none. */
  private <T> @Nullable T show(Function<@Nullable Window, @Nullable T> dialog) {
    if (!System.getProperty("os.name", "").startsWith("Linux")
        || !(owner.isMaximized() || owner.isFullScreen())) {
      return dialog.apply(owner);
    }
    Subscription block = InputBlock.on(owner, () -> {});
    try {
      return dialog.apply(null);
    } finally {
      block.unsubscribe();
    }
  }

  private FileChooser chooser(String title) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(folder.isDirectory() ? folder : null);
    return chooser;
  }

  private Optional<Path> remember(@Nullable File file) {
    if (file != null && file.getParentFile() != null) {
      folder = file.getParentFile();
    }
    return Optional.ofNullable(file).map(File::toPath);
  }
}
