package meb.io.user;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import meb.io.Inputs;
import meb.io.Outputs;
import meb.model.InputException;

/** The file of preferences. A damaged or read-only one never stops the program. */
public final class PreferenceStore {
  private final Path folder;
  private Preferences current;
  private boolean written = true;

  public PreferenceStore(Path folder) {
    this.folder = folder;
    current = read().orElse(Preferences.FIRST);
  }

  public Preferences get() {
    return current;
  }

  /** Changes what the file holds now, since another window may have written it meanwhile. */
  public void update(UnaryOperator<Preferences> change) {
    current = change.apply(written ? read().orElse(current) : current);
    try {
      Outputs.createFolder(folder);
      Outputs.write(file(), PreferencesJson.write(current));
      written = true;
    } catch (InputException | IOException unwritable) {
      written = false;
    }
  }

  private Optional<Preferences> read() {
    try {
      return Optional.of(PreferencesJson.read(Inputs.text(file()).reader()));
    } catch (InputException | IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  private Path file() {
    return folder.resolve("preferences.json");
  }
}
