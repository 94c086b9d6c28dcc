package meb.ui.controls;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Asks the user for files. Tests stand in for it, since no robot can drive a native dialog. */
public interface FilePrompts {
  Optional<Path> toOpen(String title);

  default List<Path> toOpenSeveral(String title) {
    return toOpen(title).stream().toList();
  }

  default Optional<Path> folder(String title) {
    return toOpen(title);
  }

  /** A title as part of a file's name: "The trade-off" becomes trade-off. */
  static String fileName(String title) {
    return title
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^the ", "")
        .replace("'", "")
        .replaceAll("[^\\p{L}\\d]+", "-")
        .replaceAll("^-|-$", "");
  }

  /** The first extension is added to a name that was typed without any. */
  Optional<Path> toSave(String title, String suggestedName, String... extensions);
}
