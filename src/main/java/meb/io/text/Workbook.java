package meb.io.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The sheets of an .xlsx or .ods file, with the values that their formulas last had. */
public final class Workbook {
  /** Unpacked; more XML than this could not be refused in good time. */
  private static final int MOST_BYTES = 60 << 20;

  /** A sheet, which may not have been read yet. */
  public record Tab(String name, boolean hidden, Supplier<Grid> grid) {}

  private Workbook() {}

  /** Empty if the zip file is no workbook. */
  public static Optional<List<Tab>> tabs(byte[] zip) {
    Archive archive = new Archive(zip, MOST_BYTES);
    if (archive.has(Xlsx.WORKBOOK)) {
      return Optional.of(Xlsx.tabs(archive));
    }
    return archive.has(Ods.CONTENT) ? Optional.of(Ods.tabs(archive)) : Optional.empty();
  }
}
