package meb.io.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.model.InputException;
import meb.model.Network;
import meb.text.Figures;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jspecify.annotations.Nullable;

/** The first sheet of an .xlsx file. */
public final class Workbook {
  /** Unpacked. A small file can unpack to more than the heap holds. */
  private static final long MOST_BYTES = 60 << 20;

  private static final int MOST_CELLS = 1_500_000;

  private Workbook() {}

  public static boolean isZip(byte[] bytes) {
    return bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
  }

  public static Grid firstSheet(byte[] bytes) {
    try {
      requireSmall(bytes);
      try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes));
          Stream<org.dhatim.fastexcel.reader.Row> source = workbook.getFirstSheet().openStream()) {
        return padded(read(source.iterator()))::iterator;
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          "this is a zip file, but no .xlsx workbook that can be read; save the sheet as CSV", e);
    }
  }

  private static void requireSmall(byte[] bytes) throws IOException {
    long unpacked = bytes.length;
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream stream = zip.getInputStream(entry)) {
          byte[] buffer = new byte[1 << 16];
          for (int read = 0; read >= 0 && unpacked <= MOST_BYTES; read = stream.read(buffer)) {
            unpacked += read;
          }
        }
      }
    }
    if (unpacked > MOST_BYTES) {
      throw tooLarge();
    }
  }

  private static InputException tooLarge() {
    return new InputException("the workbook is too large; save the sheet with the nodes as CSV");
  }

  private static List<Row> read(Iterator<org.dhatim.fastexcel.reader.Row> source) {
    List<Row> rows = new ArrayList<>();
    int widest = 0;
    while (source.hasNext()) {
      org.dhatim.fastexcel.reader.Row raw = source.next();
      Row row =
          new Row(
              raw.getRowNum(),
              IntStream.range(0, raw.getCellCount())
                  .mapToObj(column -> text(raw.getCell(column)))
                  .toList());
      if (row.width() > 0 && !Text.isComment(row.cell(0) + "x")) {
        rows.add(new Row(row.line(), List.copyOf(row.cells().subList(0, row.width()))));
        widest = Math.max(widest, row.width());
      }
      Network.requireWithinLimit(rows.size() - Grid.SAMPLE);
      if ((long) widest * rows.size() > MOST_CELLS) {
        throw tooLarge();
      }
    }
    return rows;
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getValue() == null) {
      return "";
    }
    return (cell.getValue() instanceof BigDecimal number
            ? Figures.plain(number.doubleValue())
            : cell.getText())
        .strip();
  }

  /** All rows get one width, without the empty columns to the left of the table. */
  private static List<Row> padded(List<Row> rows) {
    int widest = rows.stream().mapToInt(Row::width).max().orElse(0);
    int first =
        IntStream.range(0, widest)
            .filter(
                column ->
                    rows.stream()
                        .anyMatch(row -> row.numberCount() > 1 && !row.cell(column).isEmpty()))
            .findFirst()
            .orElse(0);
    return rows.stream()
        .map(
            row -> new Row(row.line(), IntStream.range(first, widest).mapToObj(row::cell).toList()))
        .filter(row -> row.width() > 0)
        .toList();
  }
}
