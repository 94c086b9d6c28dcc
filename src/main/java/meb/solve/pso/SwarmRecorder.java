package meb.solve.pso;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.model.Link;
import meb.solve.Flight;
import meb.solve.Step;
import meb.solve.local.WorkingTree;
import meb.solve.search.CompactNetwork;

/** Turns what the particles do into the facts of a {@link Step.Flew}. */
final class SwarmRecorder {
  /** Diversity is measured ever more rarely, so it costs neither time nor memory. */
  private static final double SPACING = 1.06;

  private final CompactNetwork network;
  private final Particle[] particles;
  private final Entry[] entries;
  private final List<Step.Diversity> diversity = new ArrayList<>();
  private long nextMeasureAt;

  SwarmRecorder(CompactNetwork network, Particle[] particles) {
    this.network = network;
    this.particles = particles;
    entries = new Entry[particles.length];
  }

  ParticleListener begin(int particle) {
    entries[particle] = new Entry(particles[particle]);
    return entries[particle];
  }

  void measureDiversity(long iteration) {
    if (iteration < nextMeasureAt) {
      return;
    }
    nextMeasureAt = (long) (iteration * SPACING) + 1;
    double sum = 0;
    for (int node = 0; node < network.size(); node++) {
      double mean = 0;
      for (Particle particle : particles) {
        mean += (double) particle.degree(node) / particles.length;
      }
      for (Particle particle : particles) {
        sum += Math.abs(particle.degree(node) - mean);
      }
    }
    diversity.add(new Step.Diversity(iteration, sum / particles.length / network.size()));
  }

  Step report(List<Particle> restarting) {
    return new Step.Flew(
        Stream.of(entries)
            .map(entry -> entry.toFlight(restarting.contains(entry.particle)))
            .toList(),
        List.copyOf(diversity));
  }

  private final class Entry implements ParticleListener {
    private final Particle particle;
    private final double bestCostBefore;
    private final int[] start;
    private final int[] landed;
    private final List<Flight.Hop> hops = new ArrayList<>();
    private double[] velocityBefore = {};
    private double[] velocityAfter = {};
    private List<Integer> neighbours = List.of();
    private int guide;
    private int[] guidesBest = {};
    private OptionalInt crazy = OptionalInt.empty();

    Entry(Particle particle) {
      this.particle = particle;
      bestCostBefore = particle.bestCost();
      start = particle.parents();
      landed = particle.parents();
    }

    @Override
    public void started(double[] velocity) {
      velocityBefore = velocity.clone();
    }

    @Override
    public void landed(WorkingTree tree, int node, int from, int jump) {
      List<Link> links = new ArrayList<>();
      for (int child = 0; child < landed.length; child++) {
        if (landed[child] != tree.parent(child)) {
          landed[child] = tree.parent(child);
          links.add(new Link(network.original(landed[child]), network.original(child)));
        }
      }
      if (!links.isEmpty()) {
        hops.add(new Flight.Hop(network.original(node), from, jump, tree.degree(node), links));
      }
    }

    @Override
    public void steered(Neighbourhood neighbourhood, int followed, double[] velocity) {
      neighbours = neighbourhood.members();
      guide = followed;
      guidesBest = particles[followed].bestParents();
      velocityAfter = velocity.clone();
    }

    @Override
    public void wentCrazy(int node, double speed) {
      crazy = OptionalInt.of(network.original(node));
      velocityAfter[node] = speed;
    }

    Flight toFlight(boolean restarts) {
      List<Flight.Element> elements =
          IntStream.range(0, network.size())
              .mapToObj(
                  node ->
                      new Flight.Element(
                          network.original(node),
                          particle.degree(node),
                          particle.bestDegree(node),
                          velocityBefore[node],
                          velocityAfter[node]))
              .toList();
      return new Flight(
          network.toUnprunedTree(start),
          hops,
          network.toTree(landed),
          neighbours,
          guide,
          network.toTree(guidesBest),
          crazy,
          network.toTree(particle.parents()),
          network.toTree(particle.bestParents()),
          particle.bestCost() < bestCostBefore,
          restarts,
          elements);
    }
  }
}
