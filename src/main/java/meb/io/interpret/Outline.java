package meb.io.interpret;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import meb.io.format.Extract;
import meb.io.format.Part;
import meb.io.format.Reading;
import meb.io.format.Sheet;
import meb.io.reader.Formats;
import meb.io.text.Packing;
import meb.io.text.Text;
import meb.model.InputException;

/**
 * What a file offers to choose from, and what a reading takes of that.
 *
 * @param parts the names of its sheets, lists or configurations
 * @param sheet the table in use, unless that is a matrix
 * @param columns empty where they are unclear
 * @param holds what the links' values are taken for; NODES for a table of nodes
 * @param hasZeros whether it is a matrix with a 0 between two nodes
 */
public record Outline(
    List<String> parts,
    String part,
    Shape shape,
    Optional<Sheet> sheet,
    Columns columns,
    Reading.Table holds,
    boolean hasZeros) {
  private static final Columns UNCLEAR = new Columns(Map.of());

  /** How the table in use is arranged. */
  public enum Shape {
    NODES,
    LINKS,
    MATRIX,
    /** A saved document, or a table that cannot be read in this way. */
    NONE
  }

  public static Outline of(byte[] bytes, Reading reading) {
    List<Part> parts =
        !Packing.isZip(bytes) && Formats.isDocument(new Text(bytes))
            ? List.of()
            : Formats.parts(bytes, reading);
    List<String> names = parts.stream().map(Part::name).toList();
    try {
      PartChoice choice = PartChoice.among(parts, reading.sheet());
      return of(names, choice.part().name(), choice.extract(), reading);
    } catch (InputException unreadable) {
      return new Outline(
          names, reading.sheet(), Shape.NONE, Optional.empty(), UNCLEAR, reading.table(), false);
    }
  }

  private static Outline of(List<String> parts, String part, Extract extract, Reading reading) {
    if (extract.matrix().isPresent()) {
      Extract.Matrix matrix = extract.matrix().get();
      LinkValues values = new LinkValues(matrix, reading, new Notes());
      return new Outline(
          parts, part, Shape.MATRIX, Optional.empty(), UNCLEAR, values.holds(), values.hasZeros());
    }
    if (Interpreter.usesLinks(extract, reading)) {
      Extract.Links links = extract.links().orElseThrow();
      return new Outline(
          parts,
          part,
          Shape.LINKS,
          Optional.of(links.sheet()),
          orElse(() -> LinkColumns.of(links.sheet(), reading), UNCLEAR),
          orElse(
              () ->
                  new LinkValues(LinkList.read(links, reading, new Notes()), reading, new Notes())
                      .holds(),
              reading.table().isLinks() ? reading.table() : Reading.Table.COSTS),
          false);
    }
    Extract.Nodes nodes = extract.nodes().orElseThrow();
    Columns columns =
        orElse(
            () -> {
              NodeTable table = new NodeTable(nodes, reading, new Notes());
              table.read();
              return table.columnsUsed();
            },
            UNCLEAR);
    return new Outline(
        parts, part, Shape.NODES, Optional.of(nodes.sheet()), columns, Reading.Table.NODES, false);
  }

  private static <T> T orElse(Supplier<T> decision, T unclear) {
    try {
      return decision.get();
    } catch (InputException refusedWhenItIsRead) {
      return unclear;
    }
  }
}
