package meb.io.interpret;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where the numbers of a table's positions lie, leaving aside 0,0, which may stand for none. */
final class Spread {
  private static final int DECIMALS_SAMPLED = 200;

  private final List<Site> sites;
  private final DoubleSummaryStatistics xs;
  private final DoubleSummaryStatistics ys;

  Spread(List<Site> all) {
    sites = all.stream().filter(site -> !site.isAtOrigin()).toList();
    xs = sites.stream().mapToDouble(Site::x).summaryStatistics();
    ys = sites.stream().mapToDouble(Site::y).summaryStatistics();
  }

  boolean fitsTheGlobe() {
    return sites.stream().allMatch(site -> Projection.areDegrees(site.x(), site.y()));
  }

  boolean fitsTheGlobeSwapped() {
    return sites.stream().allMatch(site -> Projection.areDegrees(site.y(), site.x()));
  }

  /**
   * Degrees have many decimals and lie far from the origin for their extent. A field has its corner
   * or its centre there, or at least like ranges of x and y.
   */
  boolean looksLikeDegrees() {
    if (sites.size() < 2
        || !(fitsTheGlobe() || fitsTheGlobeSwapped())
        || span() == 0
        || gap() <= 3) {
      return false;
    }
    int decimals = usualDecimals();
    if (span() <= 3 && gap() >= 10 * span()) {
      return decimals >= 3 || (decimals == 2 && sites.size() > 3 && span() <= 1);
    }
    boolean apart = xs.getMax() < ys.getMin() || ys.getMax() < xs.getMin();
    boolean unlikeSigns = xs.getMax() * ys.getMax() < 0;
    boolean acrossGreenwich = xs.getMin() < 0 && gap(ys) > Math.max(20, ys.getMax() - ys.getMin());
    return apart
        && decimals >= 4
        && sites.size() > 2
        && (acrossGreenwich || gap() > (unlikeSigns ? 1 : 1.5) * span());
  }

  /** As a continent's or the world's would, and few fields. */
  boolean mightBeDegrees() {
    return sites.size() > 1
        && (fitsTheGlobe() || fitsTheGlobeSwapped())
        && usualDecimals() >= 2
        && Math.max(span(), gap()) > 10
        && (gap() > span() / 3 || Math.min(xs.getMin(), ys.getMin()) < -5);
  }

  /** Whether 0,0 is too far from these to be a place. */
  boolean isFarFromOrigin(boolean degrees) {
    double nearest =
        sites.stream().mapToDouble(site -> Math.hypot(site.x(), site.y())).min().orElse(0);
    if (degrees) {
      return sites.size() > 1 && mostDecimals() > 0 && (nearest > 5 || nearest > 10 * span());
    }
    return span() > 0
        && ((nearest > 10_000 && nearest > 5 * span() && sites.size() > 2)
            || (nearest > 20 * span() && sites.size() > 4 && gapOnBothAxes()));
  }

  private boolean gapOnBothAxes() {
    return Math.min(gap(xs), gap(ys)) > span();
  }

  double span() {
    return sites.isEmpty() ? 0 : Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
  }

  double largestX() {
    return Math.max(xs.getMax(), -xs.getMin());
  }

  double largestY() {
    return Math.max(ys.getMax(), -ys.getMin());
  }

  boolean isWhole() {
    return sites.stream().allMatch(site -> site.x() % 1 == 0 && site.y() % 1 == 0);
  }

  int mostDecimals() {
    return decimals(sites.size()).max().orElse(0);
  }

  int usualDecimals() {
    int[] sorted = decimals(DECIMALS_SAMPLED).sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }

  private IntStream decimals(int count) {
    return sites.stream()
        .limit(count)
        .flatMap(site -> Stream.of(site.x(), site.y()))
        .mapToInt(value -> BigDecimal.valueOf(value).stripTrailingZeros().scale());
  }

  private double gap() {
    return Math.hypot(gap(xs), gap(ys));
  }

  private static double gap(DoubleSummaryStatistics range) {
    return Math.max(0, Math.max(range.getMin(), -range.getMax()));
  }
}
