package meb.ui.parts;

import java.nio.file.Path;
import java.util.Optional;

/** Asks the user for a file. Tests stand in for it, since no robot can drive a native dialog. */
public interface FilePrompts {
  Optional<Path> toOpen(String title);

  /** The first extension is added to a name that was typed without any. */
  Optional<Path> toSave(String title, String suggestedName, String... extensions);
}
