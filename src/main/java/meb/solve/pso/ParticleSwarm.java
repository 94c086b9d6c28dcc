package meb.solve.pso;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import meb.solve.Job;
import meb.solve.Parameter;
import meb.solve.Solver;
import meb.solve.Step;
import meb.solve.local.Shrink;
import meb.solve.search.NeighbourTable;
import meb.solve.search.Rng;
import meb.solve.search.Search;

/**
 * Particle swarm optimisation over power degrees: Hsiao, Chiang and Fu 2013, section 3.6. Each
 * iteration every particle lands, turns towards its own and its neighbours' best, and descends;
 * then duplicates restart. For p particles, p landings and descents and O(p² n) for the
 * neighbourhoods an iteration; O(p n²) bits for the trees beside the O(n²) table.
 */
public final class ParticleSwarm extends Search {
  public static final List<Parameter> PARAMETERS = SwarmSettings.ALL;

  /** A step moves about this many nodes in all, so large swarms can be stopped mid-iteration. */
  private static final int NODES_PER_STEP = 8_000;

  private final Particle[] particles;

  private OptionalDouble meanEnergy = OptionalDouble.empty();

  /** The particles that must start afresh before the next flight; at first, all. */
  private final List<Particle> restarting = new ArrayList<>();

  private int flown;
  private final SwarmRecorder recorder;
  private boolean recorded;

  public static Solver intensified(Job job) {
    return new ParticleSwarm(job, Shrink.INTENSIFIED);
  }

  public static Solver plain(Job job) {
    return new ParticleSwarm(job, Shrink.PLAIN);
  }

  private ParticleSwarm(Job job, Shrink shrink) {
    super(job);
    NeighbourTable table = new NeighbourTable(network);
    SwarmSettings settings = SwarmSettings.of(job.settings(), network.size());
    Rng random = new Rng(job.seed());
    particles = new Particle[settings.particles()];
    Arrays.setAll(particles, i -> new Particle(table, settings, shrink, random.split()));
    restarting.addAll(Arrays.asList(particles));
    recorder = new SwarmRecorder(network, particles);
  }

  @Override
  public Step step() {
    int share = Math.max(2, NODES_PER_STEP / network.size());
    if (restarting.isEmpty()) {
      return flySome(Math.min(share, particles.length - flown));
    }
    restart(restarting.subList(0, Math.min(share, restarting.size())));
    return Step.SEARCHED;
  }

  private void restart(List<Particle> some) {
    workers.run(some.size(), i -> some.get(i).restart());
    some.forEach(this::offer);
    some.clear();
    if (restarting.isEmpty() && iterations() == 0) {
      measureMean();
    }
  }

  private Step flySome(int count) {
    int first = flown;
    recorded = first == 0 ? isExplaining() : recorded;
    workers.run(
        count,
        i ->
            particles[first + i].fly(
                particles, recorded ? recorder.begin(first + i) : ParticleListener.SILENT));
    flown += count;
    if (flown < particles.length) {
      return Step.SEARCHED;
    }
    flown = 0;
    update();
    recorder.measureDiversity(iterations());
    return recorded ? recorder.report(restarting) : Step.SEARCHED;
  }

  private void update() {
    for (int i = 0; i < particles.length; i++) {
      particles[i].updatePersonalBest();
      offer(particles[i]);
      if (repeatsAnEarlierBest(i)) {
        restarting.add(particles[i]);
      }
    }
    measureMean();
    countIteration();
  }

  private boolean repeatsAnEarlierBest(int index) {
    for (int earlier = 0; earlier < index; earlier++) {
      if (particles[index].hasSameBestAs(particles[earlier])) {
        return true;
      }
    }
    return false;
  }

  private void offer(Particle particle) {
    offer(particle.cost(), particle::parents);
  }

  private void measureMean() {
    double sum = 0;
    for (Particle particle : particles) {
      sum += particle.cost();
    }
    meanEnergy = OptionalDouble.of(network.toEnergy(sum / particles.length));
  }

  @Override
  public OptionalDouble meanEnergy() {
    return meanEnergy;
  }
}
