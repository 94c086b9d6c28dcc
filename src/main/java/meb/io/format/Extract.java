package meb.io.format;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a reader found, before anything is decided: nodes, links as a list or a matrix, or both.
 *
 * @param source the id of the node that the file names as the source
 * @param notes what the reader passed over
 */
public record Extract(
    Optional<Nodes> nodes,
    Optional<Links> links,
    Optional<Matrix> matrix,
    Optional<String> source,
    List<String> notes) {

  /**
   * A node a row.
   *
   * @param stated the columns whose roles the format fixes
   */
  public record Nodes(Sheet sheet, Map<Role, Integer> stated, ReferenceSystem system) {
    public Nodes(Sheet sheet, ReferenceSystem system) {
      this(sheet, Map.of(), system);
    }
  }

  /**
   * A link a row.
   *
   * @param ids nodes that come first, and exist even if no row names them
   */
  public record Links(Sheet sheet, boolean bothWays, List<String> ids) {
    public Links(Sheet sheet) {
      this(sheet, false, List.of());
    }
  }

  /**
   * From each row to each column; infinite for a gap.
   *
   * @param named whether the ids are the file's own
   * @param lines where each row stands in the file
   */
  @SuppressWarnings(
      "ArrayRecordComponent") // Four million values, which are handed on and never compared.
  public record Matrix(
      List<String> ids,
      boolean named,
      double[][] values,
      List<Integer> lines,
      Reading.Table holds,
      Reading.Zeros zeros) {

    /** Of a format that numbers its nodes from 1, and says what the values mean. */
    public static Matrix numbered(
        double[][] values, int line, Reading.Table holds, Reading.Zeros zeros) {
      return new Matrix(
          IntStream.rangeClosed(1, values.length).mapToObj(Integer::toString).toList(),
          true,
          values,
          Collections.nCopies(values.length, line),
          holds,
          zeros);
    }
  }

  private static final Extract NOTHING =
      new Extract(
          Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), List.of());

  public static Extract of(Nodes nodes) {
    return NOTHING.with(nodes);
  }

  public static Extract of(Links links) {
    return NOTHING.with(links);
  }

  public static Extract of(Matrix matrix) {
    return new Extract(
        Optional.empty(), Optional.empty(), Optional.of(matrix), Optional.empty(), List.of());
  }

  public Extract with(Nodes found) {
    return new Extract(Optional.of(found), links, matrix, source, notes);
  }

  public Extract with(Links found) {
    return new Extract(nodes, Optional.of(found), matrix, source, notes);
  }

  public Extract withSource(String id) {
    return new Extract(nodes, links, matrix, Optional.of(id), notes);
  }

  public Extract noting(String sentence) {
    return new Extract(
        nodes, links, matrix, source, Stream.concat(notes.stream(), Stream.of(sentence)).toList());
  }

  public Extract notingIf(boolean condition, String sentence) {
    return condition ? noting(sentence) : this;
  }
}
