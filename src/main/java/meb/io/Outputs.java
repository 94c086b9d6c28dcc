package meb.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import meb.model.InputException;

/**
 * Writes files whole or not at all: a failure leaves the old file as it was. Symbolic links are
 * followed, a file keeps its owner, permissions and hard links, and a stream is appended to.
 */
public final class Outputs {
  private Outputs() {}

  public static void save(Document document, Path file) {
    write(file, DocumentJson.format(document).getBytes(UTF_8));
  }

  /** Fails now for a place that could not be written after a long run. */
  public static void requireWritable(Path file) {
    try {
      OutputFile target = permitted(file);
      if (target.kind() == OutputFile.Kind.ABSENT) {
        target.tryCreating();
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  public static void write(Path file, byte[] bytes) {
    try {
      permitted(file).write(bytes);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  private static OutputFile permitted(Path file) throws IOException {
    OutputFile target = OutputFile.of(file);
    Path folder = target.path().getParent();
    if (folder == null || target.kind() == OutputFile.Kind.FOLDER) {
      throw new InputException(file + ": this is a folder, not a file");
    }
    if (!Files.isDirectory(folder)) {
      throw new InputException(file + ": the folder " + folder + " does not exist");
    }
    boolean writable =
        switch (target.kind()) {
          case ABSENT, FOLDER -> Files.isWritable(folder);
          case REGULAR, STREAM -> Files.isWritable(target.path());
          case STANDARD_OUTPUT, STANDARD_ERROR -> true;
        };
    if (!writable) {
      throw new InputException(file + ": cannot be written: it or its folder is read-only");
    }
    return target;
  }

  private static InputException failure(Path file, IOException e) {
    return new InputException(file + ": cannot be written: " + reason(e), e);
  }

  public static void createFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InputException(folder + ": cannot be created: " + reason(e), e);
    }
  }

  /** The cause without the path, which the JDK often gives as the whole message. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    return reason == null ? e.getClass().getSimpleName() : reason;
  }
}
