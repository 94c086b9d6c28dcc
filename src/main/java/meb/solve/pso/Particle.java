package meb.solve.pso;

import java.util.Arrays;
import meb.model.Energies;
import meb.solve.local.Descent;
import meb.solve.local.Landing;
import meb.solve.local.Shrink;
import meb.solve.local.WorkingTree;
import meb.solve.search.NeighbourTable;
import meb.solve.search.Rng;

/**
 * A tree, its velocity in power degrees, and the best that it has been. It has its own random
 * numbers, so it does not matter which thread moves it.
 */
final class Particle {
  private final SwarmSettings settings;
  private final Rng random;
  private final WorkingTree tree;
  private final Landing landing;
  private final Descent descent;
  private final Neighbourhood neighbourhood;
  private final int[] position;
  private final double[] velocity;
  private final int[] bestPosition;
  private final int[] bestParents;
  private int bestPositionHash;
  private double bestCost;
  private double cost;

  Particle(NeighbourTable table, SwarmSettings settings, Shrink shrink, Rng random) {
    this.settings = settings;
    this.random = random;
    tree = new WorkingTree(table);
    landing = new Landing(tree, shrink);
    descent = new Descent(tree, shrink);
    neighbourhood = new Neighbourhood(settings.neighbours());
    position = new int[table.size()];
    velocity = new double[table.size()];
    bestPosition = new int[table.size()];
    bestParents = new int[table.size()];
  }

  /** Starts from a random tree, and forgets the personal best. */
  void restart() {
    tree.randomise(random);
    descend();
    rememberAsBest();
    for (int node = 0; node < velocity.length; node++) {
      velocity[node] = randomSpeed();
    }
  }

  /** One iteration. It reads the swarm's personal bests and writes none, not even its own. */
  void fly(Particle[] swarm, ParticleListener listener) {
    listener.started(velocity);
    land(listener);
    int guide = neighbourhood.best(this, swarm);
    accelerate(swarm[guide]);
    listener.steered(neighbourhood, guide, velocity);
    if (random.nextDouble() < settings.craziness()) {
      int node = random.nextInt(velocity.length);
      velocity[node] = randomSpeed();
      listener.wentCrazy(node, velocity[node]);
    }
    descend();
  }

  private void land(ParticleListener listener) {
    for (int node = 0; node < velocity.length; node++) {
      int jump = (int) velocity[node];
      if (jump != 0) {
        landing.land(node, position[node] + jump);
        listener.landed(tree, node, position[node], jump);
      }
    }
    tree.copyDegreesTo(position);
  }

  private void accelerate(Particle guide) {
    double vmax = settings.vmax();
    for (int node = 0; node < velocity.length; node++) {
      // One draw gives both r1 and r2, 32 bits each.
      long draw = random.nextLong();
      double pull =
          (double)
              ((draw >>> 32) * (bestPosition[node] - position[node])
                  + (draw & 0xFFFFFFFFL) * (guide.bestPosition[node] - position[node]));
      double speed = settings.inertia() * velocity[node] + pull * 0x1p-32;
      velocity[node] = speed > vmax ? vmax : speed < -vmax ? -vmax : speed;
    }
  }

  private void descend() {
    descent.descend();
    tree.copyDegreesTo(position);
    cost = tree.cost();
  }

  private double randomSpeed() {
    return (2 * random.nextDouble() - 1) * settings.vmax();
  }

  void updatePersonalBest() {
    if (Energies.lower(cost, bestCost)) {
      rememberAsBest();
    }
  }

  private void rememberAsBest() {
    tree.copyDegreesTo(bestPosition);
    tree.copyParentsTo(bestParents);
    bestPositionHash = Arrays.hashCode(bestPosition);
    bestCost = cost;
  }

  boolean hasSameBestAs(Particle other) {
    return bestPositionHash == other.bestPositionHash
        && Arrays.equals(bestPosition, other.bestPosition);
  }

  /** The paper's equation 10, from this position to the other's personal best. */
  int distanceToBestOf(Particle other) {
    int[] theirs = other.bestPosition;
    int distance = 0;
    for (int node = 0; node < position.length; node++) {
      distance += Math.abs(position[node] - theirs[node]);
    }
    return distance;
  }

  double cost() {
    return cost;
  }

  double bestCost() {
    return bestCost;
  }

  int[] parents() {
    return tree.parents();
  }

  int[] bestParents() {
    return bestParents.clone();
  }

  int degree(int node) {
    return position[node];
  }

  int bestDegree(int node) {
    return bestPosition[node];
  }
}
