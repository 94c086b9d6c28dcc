package meb.lab.movement;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import meb.io.Inputs;
import meb.io.text.Row;
import meb.io.text.Text;
import meb.lab.Scenario;
import meb.model.Change;
import meb.model.InputException;
import meb.model.Network;
import meb.model.Node;
import meb.text.Decimals;
import meb.text.Figures;

/** How the nodes of one network move: from ns-2, BonnMotion or Cooja, told apart by the content. */
public final class Trace {
  public static final int USUAL_STEPS = 100;

  private final Network network;
  private final SortedMap<Integer, Trajectory> trajectories;

  /** The seconds until the last node stops. */
  private final double duration;

  private Trace(Network network, Map<Integer, Trajectory> trajectories) {
    this.network = network;
    this.trajectories = new TreeMap<>(trajectories);
    duration =
        trajectories.values().stream()
            .flatMapToDouble(way -> way.stopTime().stream())
            .max()
            .orElseThrow(() -> new InputException("no node moves in this trace"));
  }

  public static Trace read(Path file, Network network) {
    try {
      return parse(Inputs.text(file), network);
    } catch (InputException e) {
      throw e.at(file.toString());
    }
  }

  public static Trace parse(Text text, Network network) {
    if (network.table().isPresent()) {
      throw new InputException(network.name() + " is a table of links, so its nodes cannot move");
    }
    return new Trace(
        network,
        isNs2s(text)
            ? Ns2Trace.read(text, network)
            : isCoojas(text)
                ? CoojaTrace.read(text, network)
                : BonnMotionTrace.read(text, network));
  }

  /**
   * The movements in the file that the network was read from, or for Cooja in the one beside it.
   */
  public static Optional<Path> belongingTo(Path file, Network network) {
    boolean cooja = file.toString().toLowerCase(Locale.ROOT).endsWith(".csc");
    Path candidate = cooja ? file.resolveSibling("positions.dat") : file;
    try {
      return Optional.of(candidate)
          .filter(Files::isRegularFile)
          .filter(
              path -> {
                Text text = Inputs.text(path);
                return cooja
                    ? parse(text, network).duration > 0
                    : !isCoojas(text) && parse(text, network).startsAtTheNodes();
              });
    } catch (InputException noTrace) {
      return Optional.empty();
    }
  }

  /**
   * Whether the file is Cooja's, which holds no network: it gives some mote more than one place.
   */
  public static boolean isOnlyMovement(Path file) {
    if (!file.toString().toLowerCase(Locale.ROOT).matches("(?s).*positions?[^/\\\\]*\\.dat")
        || !Files.isRegularFile(file)) {
      return false;
    }
    try {
      List<Row> lines =
          Inputs.text(file).contentLines().limit(Network.MAX_NODES + 1).map(Trace::words).toList();
      return lines.stream()
              .allMatch(
                  line ->
                      line.cells().size() == 4
                          && line.numberCount() == 4
                          && line.cell(0).matches("\\d+"))
          && lines.stream().map(line -> line.cell(0)).distinct().count() < lines.size();
    } catch (InputException unreadable) {
      return false;
    }
  }

  private boolean startsAtTheNodes() {
    return trajectories.entrySet().stream()
        .allMatch(
            entry -> {
              Trajectory.Waypoint first = entry.getValue().first();
              return first.x() == network.node(entry.getKey()).x()
                  && first.y() == network.node(entry.getKey()).y();
            });
  }

  private static boolean isNs2s(Text text) {
    return text.contentLines().anyMatch(line -> line.cell(0).contains("$"));
  }

  /** With four numbers a line, BonnMotion's nodes would all stand still. */
  private static boolean isCoojas(Text text) {
    return !isNs2s(text) && text.contentLines().allMatch(line -> words(line).cells().size() <= 5);
  }

  static Row words(Row line) {
    return new Row(line.line(), List.of(line.cell(0).strip().split("\\s+", -1)));
  }

  static double number(String word, String name, Row line) {
    return Decimals.parse(word)
        .orElseThrow(
            () ->
                line.error(name + " must be a number, not '" + Figures.shortened(word, 30) + "'"));
  }

  static double time(String word, Row line) {
    double time = number(word, "the time", line);
    if (time < 0) {
      throw line.error("the time must be 0 or more, not " + word);
    }
    return time;
  }

  /** "30 nodes move for 512.5 s". */
  public String description() {
    return Figures.count(movingNodes(), "node")
        + (movingNodes() == 1 ? " moves for " : " move for ")
        + Figures.significant(duration, 4)
        + " s";
  }

  private int movingNodes() {
    return (int) trajectories.values().stream().filter(way -> way.stopTime().isPresent()).count();
  }

  /**
   * The shortest round interval, 1, 2 or 5 times a power of ten, that takes at most so many steps.
   */
  public double intervalFor(int maxSteps) {
    int exponent = duration > 0 ? (int) Math.floor(Math.log10(duration / maxSteps)) : 0;
    return IntStream.of(1, 2, 5, 10, 20)
        .mapToDouble(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent).doubleValue())
        .filter(interval -> steps(interval) <= maxSteps)
        .findFirst()
        .orElse(duration);
  }

  private double steps(double interval) {
    return Math.max(1, Math.ceil(duration / interval * (1 - 1e-12)));
  }

  /** Step k has every node where it is after k intervals. Refuses more than {@code maxSteps}. */
  public Scenario sampled(double interval, int maxSteps) {
    if (!(interval > 0 && Double.isFinite(interval))) {
      throw new InputException("the interval must be more than 0 seconds, not " + interval);
    }
    int most = Math.max(1, Math.min(maxSteps, Scenario.MAX_CHANGES / movingNodes() - 1));
    if (steps(interval) > most) {
      throw new InputException(
          "the trace lasts %s seconds, which at %s seconds a step makes more than the %s that can be played; try an interval of %s seconds or longer"
              .formatted(
                  Figures.significant(duration, 6),
                  Figures.significant(interval, 6),
                  Figures.count(most, "step"),
                  Figures.plain(intervalFor(most))));
    }
    List<List<Change>> steps = new ArrayList<>();
    List<Node> places = new ArrayList<>(network.nodes());
    for (int step = 1; step <= steps(interval); step++) {
      // In decimals, so that three steps of 0.7 do not fall short of a jump at 2.1.
      double time = BigDecimal.valueOf(interval).multiply(BigDecimal.valueOf(step)).doubleValue();
      steps.add(glides(step == steps(interval) ? Math.max(time, duration) : time, places));
    }
    return new Scenario(steps);
  }

  /** Brings {@code places} up to date. */
  private List<Change> glides(double time, List<Node> places) {
    List<Change> glides = new ArrayList<>();
    trajectories.forEach(
        (node, way) -> {
          Node before = places.get(node);
          Trajectory.Waypoint now = way.at(time);
          if (now.x() != before.x() || now.y() != before.y() || now.z() != before.z()) {
            glides.add(
                new Change.Glide(
                    node,
                    now.x(),
                    now.y(),
                    now.z() == before.z() ? OptionalDouble.empty() : OptionalDouble.of(now.z())));
            places.set(node, before.movedTo(now.x(), now.y()).withHeight(now.z()));
          }
        });
    if (glides.isEmpty()) {
      // A step needs a row in a scenario's file, so in a pause the source glides on the spot.
      Node source = places.get(network.source());
      glides.add(
          new Change.Glide(network.source(), source.x(), source.y(), OptionalDouble.empty()));
    }
    return glides;
  }
}
