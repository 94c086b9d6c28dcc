package meb.io.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import meb.model.InputException;

/** Tells packed files, and unpacks them within the limit on a file's size. */
public final class Packing {
  public static final int MAX_BYTES = 100 << 20;

  /** For the packed and the unpacked bytes together, in a heap of 256 MB. */
  private static final int MOST_IN_MEMORY = 130 << 20;

  /** Opens the unpacked bytes anew. */
  interface Opener {
    InputStream open() throws IOException;
  }

  private Packing() {}

  public static boolean isZip(byte[] bytes) {
    return bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
  }

  /** The bytes themselves, unless they are gzipped. */
  public static byte[] gunzipped(byte[] bytes) {
    if (bytes.length < 2 || bytes[0] != 0x1F || bytes[1] != (byte) 0x8B) {
      return bytes;
    }
    try {
      return unpack(
          () -> new GZIPInputStream(new ByteArrayInputStream(bytes), 1 << 16),
          roomBeside(bytes),
          "gzip");
    } catch (StackOverflowError e) {
      // The JDK calls itself once for each empty member.
      throw new InputException("this gzip file is an endless row of empty parts", e);
    }
  }

  static int roomBeside(byte[] packed) {
    return Math.min(MAX_BYTES, MOST_IN_MEMORY - packed.length);
  }

  /** Counts first, since the size that a file states may be false. */
  static byte[] unpack(Opener packed, int room, String kind) {
    int size = 0;
    try (InputStream counted = packed.open();
        InputStream kept = packed.open()) {
      byte[] buffer = new byte[1 << 16];
      for (int read = 0; read >= 0 && size <= room; read = counted.read(buffer)) {
        size += read;
      }
      if (size <= room) {
        byte[] bytes = new byte[size];
        kept.readNBytes(bytes, 0, size);
        return bytes;
      }
    } catch (IOException | RuntimeException e) {
      throw new InputException("this " + kind + " file is damaged, or needs a password", e);
    }
    throw new InputException(
        "this %s file is too large: it unpacks to more than the limit of %d MB"
            .formatted(kind, Math.round(room / (double) (1 << 20))));
  }
}
