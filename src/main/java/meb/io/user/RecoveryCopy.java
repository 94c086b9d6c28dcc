package meb.io.user;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import meb.io.Outputs;
import meb.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * One window's copy of its unsaved work. The window holds a lock beside it, which the system frees
 * if the window dies; a copy whose lock is free has been left behind.
 */
public final class RecoveryCopy implements AutoCloseable {
  private final Path folder;
  private final String name;
  private @Nullable FileChannel lock;

  public RecoveryCopy(Path folder) {
    this(folder, UUID.randomUUID().toString());
  }

  private RecoveryCopy(Path folder, String name) {
    this.folder = folder;
    this.name = name;
  }

  /** The newest copy that has been left behind. No other window gets it until it is closed. */
  public Optional<RecoveryCopy> claimAbandoned() {
    File[] files =
        Objects.requireNonNullElse(
            folder
                .toFile()
                .listFiles((parent, file) -> file.endsWith(".json") && !file.startsWith(name)),
            new File[0]);
    for (File file :
        Stream.of(files).sorted(Comparator.comparingLong(File::lastModified).reversed()).toList()) {
      RecoveryCopy copy = new RecoveryCopy(folder, file.getName().replaceFirst("\\.json$", ""));
      if (copy.tryLock()) {
        return Optional.of(copy);
      }
    }
    return Optional.empty();
  }

  public Path file() {
    return folder.resolve(name + ".json");
  }

  public synchronized void keep(String json) {
    Outputs.createFolder(folder);
    // Where locks do not work, the copy is still worth having.
    tryLock();
    Outputs.write(file(), json.getBytes(UTF_8));
  }

  private synchronized boolean tryLock() {
    try {
      if (lock == null) {
        lock = FileChannel.open(lockFile(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
          close();
        }
      }
    } catch (IOException | OverlappingFileLockException heldOrImpossible) {
      close();
    }
    return lock != null;
  }

  /** The work is saved, or the user has let it go. */
  public synchronized void discard() {
    try {
      Files.deleteIfExists(file());
      close();
      Files.deleteIfExists(lockFile());
    } catch (IOException e) {
      throw new InputException(file() + ": cannot be deleted: " + Outputs.reason(e), e);
    }
  }

  private Path lockFile() {
    return folder.resolve(name + ".lock");
  }

  /** Lets go of the lock, and leaves the copy. */
  @Override
  public synchronized void close() {
    try {
      if (lock != null) {
        lock.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      lock = null;
    }
  }
}
