package meb.io.site;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Function;
import meb.model.InputException;
import meb.text.Figures;

/** Reads a file that has no reason to be large. */
public final class SmallFile {
  private SmallFile() {}

  /** An {@link InputException} names the file and the cause. */
  public static <T> T read(String name, int mostMegabytes, Function<byte[], T> reader) {
    try {
      return reader.apply(bytes(Path.of(name), mostMegabytes));
    } catch (InvalidPathException e) {
      throw new InputException("'" + Figures.shortened(name, 60) + "' is no name of a file", e);
    } catch (InputException e) {
      throw e.at(name);
    }
  }

  public static boolean exists(String name) {
    try {
      return !name.isBlank() && Files.exists(Path.of(name));
    } catch (InvalidPathException notAPath) {
      return false;
    }
  }

  private static byte[] bytes(Path file, int mostMegabytes) {
    if (Files.isDirectory(file)) {
      throw new InputException("this is a folder, not a file");
    }
    int most = mostMegabytes << 20;
    try (InputStream stream = Files.newInputStream(file)) {
      if (Files.size(file) <= most) {
        byte[] bytes = stream.readNBytes(most + 1);
        if (bytes.length <= most) {
          return bytes;
        }
      }
      throw new InputException("the file is larger than the limit of " + mostMegabytes + " MB");
    } catch (NoSuchFileException e) {
      throw new InputException("no such file", e);
    } catch (IOException e) {
      throw new InputException("cannot be read", e);
    }
  }
}
