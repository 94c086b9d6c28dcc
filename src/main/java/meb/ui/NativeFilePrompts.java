package meb.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Window;
import meb.ui.controls.FilePrompts;
import org.jspecify.annotations.Nullable;

/** The desktop's own file dialogs, each starting in the folder that the last one ended in. */
final class NativeFilePrompts implements FilePrompts {
  private final Window owner;
  private File folder = new File("").getAbsoluteFile();

  NativeFilePrompts(Window owner) {
    this.owner = owner;
  }

  @Override
  public Optional<Path> toOpen(String title) {
    return remember(chooser(title).showOpenDialog(owner));
  }

  @Override
  public List<Path> toOpenSeveral(String title) {
    List<File> files = chooser(title).showOpenMultipleDialog(owner);
    return files == null
        ? List.of()
        : files.stream().flatMap(file -> remember(file).stream()).toList();
  }

  @Override
  public Optional<Path> folder(String title) {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle(title);
    return remember(chooser.showDialog(owner));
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
    return remember(chooser.showSaveDialog(owner));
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
