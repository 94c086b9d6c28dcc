package meb.io.text;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import meb.model.InputException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A zip file in memory. It is unpacked a part at a time, and never beyond a limit. */
public final class Archive {
  private static final int MOST_ENTRIES = 10_000;

  private final ZipFile zip;
  private int room;

  /** A small file can unpack to more than the heap holds, so {@code room} bounds all its parts. */
  public Archive(byte[] bytes, int room) {
    this.room = Math.min(room, Packing.roomBeside(bytes));
    int entries = 0;
    for (int at = 0; at + 3 < bytes.length; at++) {
      if (bytes[at] == 'P' && bytes[at + 1] == 'K' && bytes[at + 2] == 1 && bytes[at + 3] == 2) {
        entries++;
      }
    }
    if (entries > MOST_ENTRIES) {
      throw new InputException("this zip file holds too many files");
    }
    try {
      zip = ZipFile.builder().setByteArray(bytes).get();
    } catch (IOException | RuntimeException e) {
      throw new InputException("this zip file is damaged", e);
    }
  }

  /** Its files, without those that macOS adds. */
  public List<String> names() {
    return Collections.list(zip.getEntries()).stream()
        .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("__MACOSX/"))
        .map(ZipArchiveEntry::getName)
        .toList();
  }

  public boolean has(String name) {
    return zip.getEntry(name) != null;
  }

  public byte[] unpack(String name) {
    ZipArchiveEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new InputException("this zip file is damaged: a part of it is missing");
    }
    if (entry.getMethod() != ZipArchiveEntry.STORED
        && entry.getMethod() != ZipArchiveEntry.DEFLATED) {
      throw new InputException("this zip file is packed by an unusual method; unpack it first");
    }
    byte[] bytes = Packing.unpack(() -> zip.getInputStream(entry), room, "zip");
    room -= bytes.length;
    CRC32 sum = new CRC32();
    sum.update(bytes);
    if (sum.getValue() != entry.getCrc()) {
      throw new InputException("this zip file is damaged");
    }
    return bytes;
  }
}
