package meb.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import meb.io.format.Reading;
import meb.io.text.Packing;
import meb.io.text.Text;
import meb.model.InputException;

/** Opens files and bundled networks. A file's format is told by its content. */
public final class Inputs {
  private static final int MAX_BYTES = Packing.MAX_BYTES;

  private Inputs() {}

  /** Opens the file of that name if there is one, else the bundled network. */
  public static Content open(String fileOrName) {
    return open(fileOrName, Reading.USUAL);
  }

  public static Content open(String fileOrName, Reading reading) {
    if (fileOrName.equals(Office.NAME) && !Files.isRegularFile(Path.of(fileOrName))) {
      return new Content.Unsolved(Office.load());
    }
    Optional<Content> bundled =
        exists(fileOrName)
            ? Optional.empty()
            : Bundled.find(fileOrName).map(entry -> new Content.Unsolved(entry.load()));
    if (bundled.isPresent()) {
      return bundled.get();
    }
    Optional<Published> paper = missingPaperNetwork(fileOrName);
    if (paper.isPresent()) {
      throw new InputException(
          paper.get().explanation()
              + " Give the path of your own copy, or use "
              + paper.get().standIn()
              + ".");
    }
    if (!exists(fileOrName)) {
      throw new InputException(
          fileOrName
              + ": no such file, and no bundled network has that name (they are u20.00 to u20.29,"
              + " and likewise u50 and u100)");
    }
    return source(Path.of(fileOrName)).read(reading);
  }

  /** The paper's network that this names, unless the user has a file of that name. */
  public static Optional<Published> missingPaperNetwork(String fileOrName) {
    return exists(fileOrName) ? Optional.empty() : Published.find(fileOrName);
  }

  /** Whether a file or folder has this name. */
  public static boolean exists(String name) {
    try {
      return !name.isEmpty() && Files.exists(Path.of(name));
    } catch (InvalidPathException notAPath) {
      return false;
    }
  }

  /** Reads a file; an {@link InputException} names it, the line and the cause. */
  public static Content read(Path file) {
    return source(file).read(Reading.USUAL);
  }

  public static Source source(Path file) {
    try {
      return new Source(file.toString(), networkName(file), bytesOf(file));
    } catch (InputException e) {
      throw e.at(file.toString());
    }
  }

  /** A file's text, in whichever usual encoding it has, gzipped or not. */
  public static Text text(Path file) {
    return new Text(bytesOf(file));
  }

  static byte[] bytesOf(Path file) {
    return Packing.gunzipped(storedBytes(file));
  }

  private static byte[] storedBytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException("this is a folder, not a file");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      if (Files.size(file) <= MAX_BYTES) {
        // A pipe has no size, so the limit is held while reading too.
        byte[] bytes =
            Files.isRegularFile(file) ? Files.readAllBytes(file) : stream.readNBytes(MAX_BYTES + 1);
        if (bytes.length <= MAX_BYTES) {
          return bytes;
        }
      }
      throw new InputException("the file is larger than the limit of 100 MB");
    } catch (IOException e) {
      throw new InputException("cannot be read: " + Outputs.reason(e), e);
    }
  }

  /** Drops an extension, but not the digits of a name like p100.07. */
  private static String networkName(Path file) {
    return String.valueOf(file.getFileName())
        .replaceFirst("(?<=.)\\.gz$", "")
        .replaceFirst("(?<=.)\\.\\p{Alpha}\\p{Alnum}{0,6}$", "");
  }
}
