package meb.io.text;

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Rows that are made only when they are asked for. */
final class Rows extends Spliterators.AbstractSpliterator<Row> {
  private final Supplier<@Nullable Row> next;

  private Rows(Supplier<@Nullable Row> next) {
    super(Long.MAX_VALUE, Spliterator.ORDERED);
    this.next = next;
  }

  /** Up to the first null. */
  static Stream<Row> stream(Supplier<@Nullable Row> next) {
    return StreamSupport.stream(new Rows(next), false);
  }

  @Override
  public boolean tryAdvance(Consumer<? super Row> action) {
    Row row = next.get();
    if (row != null) {
      action.accept(row);
    }
    return row != null;
  }
}
