package meb.solve;

/** What it takes to repeat a run on a network: the algorithm's name, its seed and its settings. */
public record Setup(String algorithm, long seed, Settings settings) {
  public static final long DEFAULT_SEED = 1;
}
