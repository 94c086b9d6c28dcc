package meb.ui.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import meb.draw.Exports;
import meb.draw.Page;
import meb.draw.Theme;
import meb.io.Outputs;

/**
 * One kind of file that an exhibit can become.
 *
 * @param suffix added to the file's name, where the extension does not tell it from another format
 * @param usualWidth in pixels, for the formats that have any
 */
public record ExportFormat(
    String label, String suffix, String extension, OptionalInt usualWidth, Writer writer) {
  /** It runs off the FX thread. */
  public interface Writer {
    void write(Path file, Theme theme, int width);
  }

  static List<ExportFormat> ofPage(Page page) {
    Writer writer = (file, theme, width) -> Exports.write(page, theme, width, file);
    return List.of(
        new ExportFormat("SVG", "", "svg", OptionalInt.empty(), writer),
        new ExportFormat("PNG", "", "png", OptionalInt.of(Exports.DEFAULT_PNG_WIDTH), writer),
        new ExportFormat("TikZ", "", "tex", OptionalInt.empty(), writer));
  }

  static ExportFormat ofText(String label, String suffix, String extension, Supplier<String> text) {
    return new ExportFormat(
        label,
        suffix,
        extension,
        OptionalInt.empty(),
        (file, theme, width) -> Outputs.write(file, text.get().getBytes(UTF_8)));
  }

  static ExportFormat ofCsv(String label, String suffix, Supplier<String> csv) {
    return ofText(label, suffix, "csv", () -> forSpreadsheet(csv.get()));
  }

  /** Without a byte order mark, a spreadsheet garbles all letters beyond ASCII. */
  public static String forSpreadsheet(String csv) {
    return csv.chars().allMatch(letter -> letter < 128) ? csv : "\uFEFF" + csv;
  }
}
