package meb.lab.fading;

/** A share from 0 to 1 that was found by sampling, with its 95 % confidence interval. */
public record Estimate(double value, double low, double high) {
  private static final double Z = 1.959964;

  /** Of trials that succeed or fail, by the score interval of Wilson 1927. */
  static Estimate ofShare(double share, int trials) {
    double weight = Z * Z / trials;
    double centre = (share + weight / 2) / (1 + weight);
    double half = Math.sqrt(weight * share * (1 - share) + weight * weight / 4) / (1 + weight);
    return new Estimate(
        share,
        Math.max(0, Math.min(share, centre - half)),
        Math.min(1, Math.max(share, centre + half)));
  }

  /** By the normal approximation, but never narrower than an outcome too rare to be seen allows. */
  static Estimate ofMean(double mean, double deviation, int trials) {
    double half = Z * deviation / Math.sqrt(Math.max(1, trials - 1));
    double unseen = Z * Z / (trials + Z * Z);
    return new Estimate(
        mean,
        Math.max(0, mean - Math.max(half, unseen * mean)),
        Math.min(1, mean + Math.max(half, unseen * (1 - mean))));
  }
}
