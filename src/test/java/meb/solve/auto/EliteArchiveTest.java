package meb.solve.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import meb.solve.search.Rng;
import org.junit.jupiter.api.Test;

class EliteArchiveTest {
  private final EliteArchive archive = new EliteArchive();

  @Test
  void keepsTheCheapestOfDuplicates() {
    int[] cheapest = degrees(1);
    cheapest[0] = 9;
    archive.offer(degrees(1), 10);
    archive.offer(cheapest, 8);
    archive.offer(degrees(1), 9);

    assertThat(archive.draw(50, new Rng(1))).hasSize(50).containsOnly(cheapest);
  }

  @Test
  void dropsTheDearestWhenFull() {
    for (int cost = 1_000; cost > 0; cost--) {
      archive.offer(degrees(cost), cost);
    }

    assertThat(archive.draw(2_000, new Rng(1)).stream().map(each -> each[0]))
        .contains(1, 100)
        .allMatch(cost -> cost <= 256);
  }

  private static int[] degrees(int each) {
    int[] degrees = new int[100];
    Arrays.fill(degrees, each);
    return degrees;
  }
}
