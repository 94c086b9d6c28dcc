package meb.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import meb.model.Bounds;
import meb.model.Layout;
import meb.model.LinkTable;
import meb.model.Network;
import meb.model.Node;
import meb.radio.Margin;
import meb.radio.MeasuredLinks;
import meb.radio.Transceiver;
import meb.radio.Transceivers;
import meb.radio.Wall;
import meb.radio.Walls;

/** Networks for tests. */
public final class Networks {
  /** How many mixes of variants {@link #variant} goes through, as its seed counts up. */
  public static final int MIXES = 128;

  private Networks() {}

  /** Nodes numbered from 0, at x0, y0, x1, y1 and so on. */
  public static Network at(double... coordinates) {
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < coordinates.length; i += 2) {
      nodes.add(new Node(Integer.toString(i / 2), coordinates[i], coordinates[i + 1]));
    }
    return Network.of("test", nodes);
  }

  /** One of the bundled networks, read without the product's reader. */
  public static Network instance(String name) {
    try {
      String text = Files.readString(Path.of("instances", name + ".txt"));
      return at(
          text.lines()
              .flatMap(line -> List.of(line.split(" ", -1)).stream())
              .mapToDouble(Double::parseDouble)
              .toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * An awkward network of 1 to {@code maxSize} nodes: any layout, or shared spots, or one spot, or
   * a line; any source and alpha; some nodes dead.
   */
  public static Network awkward(long seed, int maxSize) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int size = seed % 10 < 2 ? 1 + (int) (seed % 10) : 1 + random.nextInt(maxSize);
    int shape = random.nextInt(7);
    List<Node> laidOut = List.of(Layout.values()).get(shape % 4).generate(size, seed).nodes();
    int source = random.nextInt(size);
    boolean withDead = random.nextInt(3) == 0;
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      boolean alive = i == source || !withDead || random.nextInt(5) > 0;
      String id = laidOut.get(i).id();
      nodes.add(
          switch (shape) {
            case 4 -> new Node(id, random.nextInt(3), random.nextInt(3), alive);
            case 5 -> new Node(id, 7, 7, alive);
            case 6 -> new Node(id, random.nextInt(2 * size), 0, alive);
            default -> new Node(id, laidOut.get(i).x(), laidOut.get(i).y(), alive);
          });
    }
    double[] alphas = {2, 2, 1, 2.5, 3, 4, 6};
    return Network.of("awkward-" + seed, nodes, source, alphas[random.nextInt(alphas.length)]);
  }

  /**
   * An awkward network with any mix of heights, a table, ranges, a relay cost, receivers, walls and
   * a radio.
   */
  public static Network variant(long seed, int maxSize) {
    Network plain = awkward(seed / MIXES + 2, maxSize);
    Random random = new Random(seed * 0xBF58476D1CE4E5B9L);
    Network network = plain;
    if ((seed & 1) != 0) {
      network =
          network.withEachNode(
              node -> plain.node(node).withHeight(random.nextInt(3) * plain.span() / 4));
    }
    if ((seed & 2) != 0) {
      network = network.withTable(table(plain.size(), random));
    }
    if ((seed & 32) != 0 && network.table().isEmpty()) {
      network = network.withFeature(new Walls(walls(network, random)));
    }
    if ((seed & 64) != 0) {
      network = withLevels(network, random);
    }
    Network open = network;
    if ((seed & 4) != 0) {
      network =
          open.withEachNode(
                  node ->
                      open.node(node)
                          .withRange(
                              random.nextInt(4) == 0
                                  ? OptionalDouble.of(random.nextDouble() * open.span())
                                  : OptionalDouble.empty()))
              .withRadio(
                  open.radio().withMaxRange((0.15 + 0.5 * random.nextDouble()) * open.span()));
    }
    if ((seed & 8) != 0) {
      network =
          network.withRadio(
              network
                  .radio()
                  .withRelayCost(open.costOfDistance(random.nextDouble() * open.span() / 3)));
    }
    if ((seed & 16) != 0) {
      network =
          network.withReceivers(
              random
                  .ints(1 + random.nextInt(plain.size()), 0, plain.size())
                  .boxed()
                  .collect(Collectors.toSet()));
    }
    return network;
  }

  /** Anywhere, so none runs through a node; from glass to what no radio gets through. */
  public static List<Wall> walls(Network network, Random random) {
    Bounds area = network.bounds().grown(0.1 * network.span() + 0.5);
    double[] losses = {0, 3, 3.4, 6.9, 12, 12, 40, 90};
    DoubleSupplier x = () -> area.minX() + random.nextDouble() * area.width();
    DoubleSupplier y = () -> area.minY() + random.nextDouble() * area.height();
    return Stream.generate(
            () ->
                new Wall(
                    x.getAsDouble(),
                    y.getAsDouble(),
                    x.getAsDouble(),
                    y.getAsDouble(),
                    losses[random.nextInt(losses.length)]))
        .limit(1 + random.nextInt(6))
        .toList();
  }

  /** A radio whose highest level carries across some or all of the network. */
  private static Network withLevels(Network network, Random random) {
    Transceiver radio = Transceivers.ALL.get(random.nextInt(3));
    Network open = network.withFeature(new Margin(0.5 + 6 * random.nextDouble()));
    if (network.table().filter(table -> table.meaning() == LinkTable.Meaning.COSTS).isPresent()) {
      double sensitivity =
          radio.sensitivity() - radio.highest().dBm() + 10 + 15 * random.nextDouble();
      return open.withFeature(new MeasuredLinks(sensitivity)).withFeature(radio);
    }
    double reach = Math.max(1, (0.5 + 2 * random.nextDouble()) * network.span());
    double loss =
        radio.highest().dBm() - radio.sensitivity() - 10 * network.alpha() * Math.log10(reach);
    double weaker = Math.max(0, -loss) + random.nextDouble();
    return open.withFeature(
        new Transceiver(
            "test",
            Math.max(-200, radio.sensitivity() - weaker),
            Math.max(0, loss),
            3,
            radio.levels()));
  }

  private static LinkTable table(int size, Random random) {
    double gaps = random.nextDouble() * 0.7;
    double[][] values = new double[size][size];
    for (double[] row : values) {
      Arrays.setAll(row, to -> random.nextDouble() < gaps ? LinkTable.NO_LINK : random.nextInt(20));
    }
    return new LinkTable(
        random.nextBoolean() ? LinkTable.Meaning.COSTS : LinkTable.Meaning.DISTANCES, values);
  }

  /** The same network in another unit of length. */
  public static Network scaled(Network network, double factor) {
    List<Node> nodes =
        network.nodes().stream()
            .map(node -> new Node(node.id(), node.x() * factor, node.y() * factor, node.alive()))
            .toList();
    return Network.of(network.name(), nodes, network.source(), network.alpha());
  }
}
