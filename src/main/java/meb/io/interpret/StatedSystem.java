package meb.io.interpret;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.io.format.Extract;
import meb.io.format.ReferenceSystem;
import meb.io.format.Sheet;

/**
 * Finds a table's reference system in the coordinates' headings, in a column or in a line on top.
 */
final class StatedSystem {
  private StatedSystem() {}

  static ReferenceSystem of(Extract.Nodes table, String headings) {
    Sheet sheet = table.sheet();
    if (!table.system().name().isEmpty()
        || table.system().kind() == ReferenceSystem.Kind.PLANE
        || sheet.header().isEmpty()) {
      return table.system();
    }
    Stream<String> inColumn =
        IntStream.range(0, sheet.width())
            .filter(column -> sheet.heading(column).matches("(?i)srid|epsg|crs|srs|wkid"))
            .mapToObj(sheet.first().get(0)::cell);
    Stream<String> inHeading =
        Pattern.compile("(?i)epsg\\W*\\d{4,6}|(?<!\\d)(3857|900913)(?!\\d)|merc")
            .matcher(headings)
            .results()
            .map(found -> found.group().equalsIgnoreCase("merc") ? "3857" : found.group());
    Stream<String> onTop =
        Stream.concat(sheet.top().stream(), sheet.grid().comments().stream())
            .flatMap(
                row ->
                    Pattern.compile("(?i)epsg\\W*\\d{4,6}")
                        .matcher(String.join(" ", row.cells()))
                        .results())
            .map(MatchResult::group);
    return Stream.of(inColumn, inHeading, onTop)
        .flatMap(names -> names)
        .filter(name -> !name.isEmpty())
        .findFirst()
        .map(ReferenceSystem::named)
        .orElse(table.system());
  }
}
