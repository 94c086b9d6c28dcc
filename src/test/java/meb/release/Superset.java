package meb.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Asserts that a file holds all that a released one does, and maybe more.
 *
 * @param fixed the fields and columns whose values must be the same too
 */
record Superset(Predicate<String> fixed) {
  /** Math.pow may differ in its last digit between machines. */
  private static final double PERCENT = 1e-10;

  private static final String NUMBER = "-?\\d+(\\.\\d+)?([eE]-?\\d+)?";

  void check(Path now, Path released) throws IOException {
    String name = released.getFileName().toString();
    String text = Files.readString(now);
    String before = Files.readString(released);
    switch (name.substring(name.lastIndexOf('.'))) {
      case ".json" -> json(text, before);
      case ".csv" -> csv(text, before);
      case ".graphml" ->
          assertThat(text.lines().filter(line -> line.contains("<key")))
              .containsAll(before.lines().filter(line -> line.contains("<key")).toList());
      default -> throw new IllegalArgumentException("no way to compare " + name);
    }
  }

  void json(String now, String released) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    json("", mapper.readTree(now), mapper.readTree(released), true);
  }

  private void json(String path, JsonNode now, JsonNode released, boolean same) {
    assertThat(now.isMissingNode()).as("%s is missing", path).isFalse();
    assertThat(now.getNodeType()).as(path).isEqualTo(released.getNodeType());
    if (released.isObject()) {
      for (var field : released.properties()) {
        String name = field.getKey();
        json(path + "/" + name, now.path(name), field.getValue(), same && fixed.test(name));
      }
    } else if (released.isArray()) {
      if (same) {
        assertThat(now.size()).as("length of %s", path).isEqualTo(released.size());
      }
      // Of a list whose values are free, the first entry still shows the fields.
      for (int index = 0;
          index < (same ? released.size() : Math.min(1, released.size()));
          index++) {
        json(path + "/" + index, now.path(index), released.get(index), same);
      }
    } else if (same) {
      value(path, now.asText(), released.asText());
    }
  }

  private void csv(String now, String released) throws IOException {
    List<List<String>> rows = rows(now);
    List<List<String>> before = rows(released);
    List<String> header = before.get(0);
    assertThat(rows.get(0)).as("the header").startsWith(header.toArray(String[]::new));
    assertThat(rows).hasSameSizeAs(before);
    for (int row = 1; row < before.size(); row++) {
      for (int column = 0; column < header.size(); column++) {
        if (fixed.test(header.get(column))) {
          value(
              header.get(column) + " in row " + row,
              rows.get(row).get(column),
              before.get(row).get(column));
        }
      }
    }
  }

  private static List<List<String>> rows(String csv) throws IOException {
    try (CSVParser parser = CSVParser.parse(csv, CSVFormat.DEFAULT)) {
      return parser.stream().map(CSVRecord::toList).toList();
    }
  }

  private static void value(String place, String now, String released) {
    if (now.matches(NUMBER) && released.matches(NUMBER) && released.contains(".")) {
      assertThat(Double.parseDouble(now))
          .as(place)
          .isCloseTo(Double.parseDouble(released), withinPercentage(PERCENT));
    } else {
      assertThat(now).as(place).isEqualTo(released);
    }
  }
}
