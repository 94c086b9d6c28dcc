package meb.solve.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import meb.solve.search.Rng;

/**
 * The best distinct trees that a {@link MemeticSearch} has given up, as power degrees. A hard
 * network's optimum often joins the large discs of several families of trees, which no one
 * population holds at the same time.
 */
final class EliteArchive {
  private static final int CAPACITY = 256;

  /** Trees are duplicates if their degrees differ in at most this share of the nodes. */
  private static final double DUPLICATE_DISTANCE = 0.05;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Entry(int[] degrees, double cost) {}

  private final List<Entry> entries = new ArrayList<>();

  /** Of duplicates, the cheapest stays. */
  void offer(int[] degrees, double cost) {
    if (entries.stream()
        .anyMatch(entry -> entry.cost <= cost && areDuplicates(entry.degrees, degrees))) {
      return;
    }
    entries.removeIf(entry -> areDuplicates(entry.degrees, degrees));
    entries.add(new Entry(degrees, cost));
    entries.sort(Comparator.comparingDouble(Entry::cost));
    if (entries.size() > CAPACITY) {
      entries.remove(CAPACITY);
    }
  }

  /** Draws with replacement, the cheaper of two each time; nothing while it is empty. */
  List<int[]> draw(int count, Rng random) {
    List<int[]> drawn = new ArrayList<>();
    while (drawn.size() < count && !entries.isEmpty()) {
      int rank = Math.min(random.nextInt(entries.size()), random.nextInt(entries.size()));
      drawn.add(entries.get(rank).degrees);
    }
    return drawn;
  }

  static boolean areDuplicates(int[] degrees, int[] others) {
    int differences = 0;
    for (int node = 0; node < degrees.length; node++) {
      differences += degrees[node] == others[node] ? 0 : 1;
    }
    return differences <= DUPLICATE_DISTANCE * degrees.length;
  }
}
