package meb.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import meb.model.Bounds;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.InputException;
import meb.model.Network;
import meb.solve.search.Rng;
import meb.text.Figures;
import meb.text.TypedNumber;

/** A recipe for random changes: how many, and the weight of each kind. */
public record Churn(int steps, double fail, double revive, double arrive, double drift) {
  public static final Churn USUAL = new Churn(100, 4, 2, 1, 3);

  /** How far a node drifts along each axis, at most, as a share of the network's diagonal. */
  private static final double STRIDE = 0.05;

  public Churn {
    if (steps < 1 || steps > Scenario.MAX_STEPS) {
      throw new InputException("churn takes from 1 to 100,000 steps");
    }
    if (DoubleStream.of(fail, revive, arrive, drift).anyMatch(weight -> weight < 0)
        || !(fail + revive + arrive + drift > 0)) {
      throw new InputException("the weights of churn must be 0 or more, and not all 0");
    }
  }

  /** Reads "200", or "steps=200,fail=2,drift=1", where a kind that is not named never happens. */
  public static Churn parse(String text) {
    List<String> names = List.of("steps", "fail", "revive", "arrive", "drift");
    double[] values = {USUAL.steps, 0, 0, 0, 0};
    boolean weighted = false;
    // The number of steps may also stand last, after the weights.
    String recipe =
        text.matches("\\s*\\d.*|.*steps.*") ? text : text.replaceFirst(",(?=\\d)", ",steps=");
    for (String part : TypedNumber.namedItems(recipe)) {
      String[] sides = part.split("=", 2);
      int index = sides.length == 1 ? 0 : names.indexOf(sides[0].strip());
      String number = sides[sides.length - 1];
      OptionalDouble value =
          index == 0 ? TypedNumber.parseWhole(number) : TypedNumber.parse(number);
      if (index < 0 || value.isEmpty()) {
        throw new InputException(
            "'"
                + Figures.shortened(part, 30)
                + "' is not understood; churn is a number of steps, or like"
                + " steps=200,fail=4,revive=2,arrive=1,drift=3");
      }
      values[index] = value.getAsDouble();
      weighted |= index > 0;
    }
    return weighted
        ? new Churn((int) values[0], values[1], values[2], values[3], values[4])
        : new Churn((int) values[0], USUAL.fail, USUAL.revive, USUAL.arrive, USUAL.drift);
  }

  /** One change a step. It ends early if no kind of change is possible any more. */
  public Scenario generate(Network start, long seed) {
    Rng random = new Rng(seed);
    List<List<Change>> changes = new ArrayList<>();
    BroadcastTree tree = BroadcastTree.bare(start);
    while (changes.size() < steps) {
      Optional<Change> change = draw(tree.network(), start.bounds(), random);
      if (change.isEmpty()) {
        break;
      }
      changes.add(List.of(change.get()));
      tree = change.get().applyTo(tree);
    }
    return new Scenario(changes);
  }

  private Optional<Change> draw(Network network, Bounds area, Rng random) {
    List<Integer> living = MassFailures.victims(network).toList();
    List<Integer> dead =
        IntStream.range(0, network.size())
            .filter(node -> !network.node(node).alive())
            .boxed()
            .toList();
    boolean placed = network.table().isEmpty();
    double toFail = living.isEmpty() ? 0 : fail;
    double toRevive = toFail + (dead.isEmpty() ? 0 : revive);
    double toArrive = toRevive + (placed && network.size() < Network.MAX_NODES ? arrive : 0);
    double all = toArrive + (placed && !living.isEmpty() ? drift : 0);
    double lot = random.nextDouble() * all;
    if (all == 0) {
      return Optional.empty();
    }
    if (lot < toFail) {
      return Optional.of(new Change.Kill(living.get(random.nextInt(living.size()))));
    }
    if (lot < toRevive) {
      return Optional.of(new Change.Revive(dead.get(random.nextInt(dead.size()))));
    }
    if (lot < toArrive) {
      return Optional.of(Change.scatter(area, 1, random.nextLong()).get(0));
    }
    int node = living.get(random.nextInt(living.size()));
    double stride = STRIDE * area.diagonal();
    return Optional.of(
        new Change.Move(
            node,
            stray(network.node(node).x(), stride, area.minX(), area.maxX(), random),
            stray(network.node(node).y(), stride, area.minY(), area.maxY(), random)));
  }

  private static double stray(double from, double stride, double least, double most, Rng random) {
    return Math.max(least, Math.min(most, from + stride * (2 * random.nextDouble() - 1)));
  }
}
