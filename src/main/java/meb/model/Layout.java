package meb.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Recipes for new networks in a square of side 1,000. A size and a seed fix the result. */
public enum Layout {
  UNIFORM,
  CLUSTERS,
  GRID,
  RING;

  private static final double SIDE = 1000;

  private record Spot(double x, double y) {}

  public Network generate(int size, long seed) {
    Network.requireWithinLimit(size);
    Random random = new Random(seed);
    // Random's first draw hardly differs between nearby seeds.
    random.nextLong();
    List<Spot> centres = new ArrayList<>();
    for (int cluster = 0; cluster < Math.max(2, Math.sqrt(size) / 2); cluster++) {
      centres.add(new Spot(0.15 + 0.7 * random.nextDouble(), 0.15 + 0.7 * random.nextDouble()));
    }
    List<Node> nodes = new ArrayList<>();
    for (int index = 0; index < size; index++) {
      Spot spot =
          switch (this) {
            case UNIFORM -> new Spot(random.nextDouble(), random.nextDouble());
            case CLUSTERS -> near(centres.get(index % centres.size()), centres.size(), random);
            case GRID -> onGrid(index, size);
            case RING -> onRing(index, size, random);
          };
      nodes.add(new Node(Integer.toString(index), scaled(spot.x), scaled(spot.y)));
    }
    String name = name().toLowerCase(Locale.ROOT) + "-" + size + (isRandom() ? "-" + seed : "");
    return Network.of(name, nodes);
  }

  /** Whether the seed matters. */
  public boolean isRandom() {
    return this != GRID;
  }

  private static Spot near(Spot centre, int clusters, Random random) {
    double spread = 0.1 / Math.sqrt(clusters);
    return new Spot(
        centre.x + spread * random.nextGaussian(), centre.y + spread * random.nextGaussian());
  }

  private static Spot onGrid(int index, int size) {
    int columns = (int) Math.ceil(Math.sqrt(size));
    // A whole spacing keeps equal distances exactly equal.
    double spacing = Math.floor(SIDE / Math.max(1, columns - 1)) / SIDE;
    int row = index / columns;
    return new Spot((index % columns) * spacing, row * spacing);
  }

  private static Spot onRing(int index, int size, Random random) {
    double angle = 2 * Math.PI * (index + 0.6 * random.nextDouble()) / size;
    double radius = 0.42 + 0.08 * random.nextDouble();
    return new Spot(0.5 + radius * Math.cos(angle), 0.5 + radius * Math.sin(angle));
  }

  private static double scaled(double unit) {
    return Math.rint(Math.max(0, Math.min(1, unit)) * SIDE * 1000) / 1000;
  }
}
