package meb.io;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.UUID;

/**
 * What a name leads to once its symbolic links are followed, and how that is safely written.
 *
 * @param path absolute
 */
record OutputFile(Path path, Kind kind) {
  private static final int MOST_LINKS = 40;
  private static final Path OWN_DESCRIPTORS = Path.of("/dev/fd");

  enum Kind {
    ABSENT,
    REGULAR,
    FOLDER,
    STANDARD_OUTPUT,
    STANDARD_ERROR,
    /** A device, a pipe, or a file that the shell has opened for us. */
    STREAM
  }

  static OutputFile of(Path name) throws IOException {
    Path path = name.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS; links++) {
      if (isDescriptor(path)) {
        return new OutputFile(path, descriptorKind(path));
      }
      if (!Files.isSymbolicLink(path)) {
        return new OutputFile(path, fileKind(path));
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    throw new FileSystemException(name.toString(), null, "its symbolic links form a loop");
  }

  private static boolean isDescriptor(Path path) throws IOException {
    Path folder = path.getParent();
    return folder != null
        && Files.isDirectory(OWN_DESCRIPTORS)
        && Files.isDirectory(folder)
        && folder.toRealPath().equals(OWN_DESCRIPTORS.toRealPath());
  }

  private static Kind descriptorKind(Path path) {
    return path.endsWith("1")
        ? Kind.STANDARD_OUTPUT
        : path.endsWith("2") ? Kind.STANDARD_ERROR : Kind.STREAM;
  }

  private static Kind fileKind(Path path) throws IOException {
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      return attributes.isDirectory()
          ? Kind.FOLDER
          : attributes.isRegularFile() ? Kind.REGULAR : Kind.STREAM;
    } catch (NoSuchFileException absent) {
      return Kind.ABSENT;
    }
  }

  /** Permissions do not tell all: a share or a system folder may refuse even an administrator. */
  void tryCreating() throws IOException {
    Files.delete(Files.createFile(draft()));
  }

  void write(byte[] bytes) throws IOException {
    switch (kind) {
      case ABSENT -> create(bytes);
      case REGULAR -> {
        if (!replace(bytes)) {
          overwrite(bytes);
        }
      }
      // Opening these anew would lose our place in a file that they are redirected to.
      case STANDARD_OUTPUT -> new FileOutputStream(FileDescriptor.out).write(bytes);
      case STANDARD_ERROR -> new FileOutputStream(FileDescriptor.err).write(bytes);
      case STREAM -> Files.write(path, bytes, WRITE, APPEND);
      case FOLDER -> throw new FileSystemException(path.toString(), null, "it is a folder");
    }
  }

  private void create(byte[] bytes) throws IOException {
    Path draft = draft();
    try {
      fill(draft, bytes);
      Files.move(draft, path, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Swaps in a finished copy, unless that would lose the file's owner or its other names. */
  private boolean replace(byte[] bytes) throws IOException {
    boolean unix = path.getFileSystem().supportedFileAttributeViews().contains("unix");
    if (unix && !Files.getAttribute(path, "unix:nlink").equals(1)) {
      return false;
    }
    Path draft = draft();
    try {
      Files.copy(path, draft, COPY_ATTRIBUTES);
      String access = "unix:uid,gid,mode";
      if (unix && !Files.readAttributes(draft, access).equals(Files.readAttributes(path, access))) {
        return false;
      }
      fill(draft, bytes);
      return moved(draft);
    } catch (AccessDeniedException closedFolder) {
      return false;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private boolean moved(Path draft) throws IOException {
    try {
      Files.move(draft, path, ATOMIC_MOVE);
      return true;
    } catch (FileSystemException mountedOrHeldOpen) {
      return false;
    }
  }

  /** The file grows first, so that a full disk is met while the old content is still whole. */
  private void overwrite(byte[] bytes) throws IOException {
    try (FileChannel channel = FileChannel.open(path, WRITE)) {
      long size = channel.size();
      try {
        writeFrom((int) Math.min(size, bytes.length), bytes, channel);
        channel.force(true);
      } catch (IOException e) {
        channel.truncate(size);
        throw e;
      }
    }
    fill(path, bytes);
  }

  private static void fill(Path file, byte[] bytes) throws IOException {
    try (FileChannel channel = FileChannel.open(file, CREATE, WRITE)) {
      writeFrom(0, bytes, channel);
      channel.truncate(bytes.length);
      channel.force(true);
    }
  }

  private static void writeFrom(int start, byte[] bytes, FileChannel channel) throws IOException {
    for (ByteBuffer rest = ByteBuffer.wrap(bytes).position(start); rest.hasRemaining(); ) {
      channel.write(rest, rest.position());
    }
  }

  private Path draft() {
    return path.resolveSibling(".meb-" + UUID.randomUUID() + ".tmp");
  }
}
