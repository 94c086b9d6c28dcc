package meb.teach.exercise;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.io.Csv;
import meb.io.Inputs;
import meb.model.InputException;
import meb.model.Network;
import meb.text.Decimals;

/** A homework's key.csv. */
record AnswerKey(Path file, List<Entry> entries) {
  /** A sheet, the file of its network, and its final energy. */
  record Entry(String sheet, String network, double answer) {
    String name() {
      return network.replaceFirst("\\.json$", "");
    }

    boolean isNamedIn(String text) {
      return Pattern.compile(Pattern.quote(name()) + "(?!\\d)", Pattern.CASE_INSENSITIVE)
          .matcher(text)
          .find();
    }
  }

  static AnswerKey read(Path file) {
    try {
      List<List<String>> rows =
          Inputs.text(file)
              .contentLines()
              .map(row -> Csv.cells(row.cell(0), row.cell(0).contains(";") ? ';' : ','))
              .toList();
      int[] columns =
          Stream.of("sheet", "network", "answer")
              .mapToInt(name -> rows.isEmpty() ? -1 : rows.get(0).indexOf(name))
              .toArray();
      if (IntStream.of(columns)
          .anyMatch(column -> column < 0 || rows.stream().anyMatch(row -> column >= row.size()))) {
        throw new InputException("a key has the columns sheet, network and answer in every row");
      }
      return new AnswerKey(
          file,
          rows.stream()
              .skip(1)
              .map(
                  row ->
                      new Entry(
                          row.get(columns[0]),
                          row.get(columns[1]),
                          Decimals.parse(row.get(columns[2]))
                              .orElseThrow(
                                  () ->
                                      new InputException(
                                          "the answer of "
                                              + row.get(columns[0])
                                              + " is no number"))))
              .toList());
    } catch (InputException e) {
      throw e.at(file.toString());
    }
  }

  /** Whether the file is one of the homework's own. */
  boolean owns(Path other) {
    String name = String.valueOf(other.getFileName());
    return other.equals(file.resolveSibling(name))
        && (other.equals(file)
            || List.of(Homework.SOLUTIONS, Homework.ALL_SHEETS).contains(name)
            || entries.stream()
                .anyMatch(entry -> name.equals(entry.sheet) || name.equals(entry.network)));
  }

  Optional<Entry> namedIn(String text) {
    return entries.stream().filter(entry -> entry.isNamedIn(text)).findFirst();
  }

  Network network(Entry entry) {
    return Inputs.read(file.resolveSibling(entry.network)).network();
  }
}
