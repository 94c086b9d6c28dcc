package meb.experiment;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import meb.model.InputException;

/** Part {@code number} of {@code count}, from 1, of a batch that is split over several machines. */
public record Shard(int number, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  /** Reads K/N. */
  public static Shard parse(String text) {
    Matcher parts = Pattern.compile("(\\d{1,6})/(\\d{1,6})").matcher(text.strip());
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.number >= 1 && shard.number <= shard.count) {
        return shard;
      }
    }
    throw new InputException(
        "--shard takes K/N with K from 1 to N, such as 2/8, not '" + text + "'");
  }

  List<Trial> of(Batch batch) {
    return IntStream.range(0, batch.trials().size())
        .filter(index -> index % count == number - 1)
        .mapToObj(batch.trials()::get)
        .toList();
  }
}
