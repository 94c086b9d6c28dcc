package meb.io.format;

import java.util.Optional;
import meb.io.text.Grid;
import meb.io.text.Text;
import meb.io.text.TextGrid;

/** Tells a network file's format by its content, and hands it to its reader. */
public final class Formats {
  private Formats() {}

  /** Whether the text is JSON of some other kind than GeoJSON. */
  public static boolean isOtherJson(Text text) {
    return isJson(text.head()) && !GeoJson.recognises(text.head());
  }

  public static void read(Text text, Sites sites) {
    String head = text.head();
    if (GeoJson.recognises(head)) {
      GeoJson.read(text, sites);
    } else if (Cooja.recognises(head)) {
      Cooja.read(text, sites);
    } else if (Tsplib.recognises(head)) {
      Tsplib.read(text, sites);
    } else if (Ns2Scenario.recognises(head)) {
      Ns2Scenario.read(text, sites);
    } else {
      read(grid(text), sites);
    }
  }

  public static void read(Grid grid, Sites sites) {
    CostTable.in(grid)
        .filter(table -> sites.reading().columns().isBlank())
        .ifPresentOrElse(table -> table.read(sites), () -> NodeTable.read(Sheet.of(grid), sites));
  }

  /** The text as a table of nodes; empty if it has another format. */
  public static Optional<Sheet> sheet(Text text) {
    String head = text.head();
    boolean other =
        isJson(head)
            || Cooja.recognises(head)
            || Tsplib.recognises(head)
            || Ns2Scenario.recognises(head);
    return other ? Optional.empty() : sheet(grid(text));
  }

  public static Optional<Sheet> sheet(Grid grid) {
    return CostTable.in(grid).isPresent() ? Optional.empty() : Optional.of(Sheet.of(grid));
  }

  private static Grid grid(Text text) {
    return TextGrid.detect(text, Sheet::namesCoordinates);
  }

  /** Not in {@link Json}, whose mapper takes a quarter of a second to load. */
  private static boolean isJson(String head) {
    return head.startsWith("{") || head.matches("(?s)\\[\\s*[\\[{].*");
  }
}
