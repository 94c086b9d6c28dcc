package meb.solve.pso;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import meb.model.Layout;
import meb.solve.Settings;
import meb.solve.local.Landing;
import meb.solve.local.Shrink;
import meb.solve.local.WorkingTree;
import meb.solve.search.CompactNetwork;
import meb.solve.search.NeighbourTable;
import meb.solve.search.Rng;
import org.junit.jupiter.api.Test;

class ParticleTest {
  private final NeighbourTable table =
      new NeighbourTable(new CompactNetwork(Layout.UNIFORM.generate(60, 1)));

  @Test
  void aParticleLandsByTheRuleThatItDescendsBy() {
    assertThat(agreements(Shrink.PLAIN, Shrink.PLAIN)).containsOnly(true);
    assertThat(agreements(Shrink.PLAIN, Shrink.INTENSIFIED)).contains(false);
    assertThat(agreements(Shrink.INTENSIFIED, Shrink.INTENSIFIED)).containsOnly(true);
  }

  /** For each landing of a swarm's first move, whether a landing by {@code rule} does the same. */
  private List<Boolean> agreements(Shrink own, Shrink rule) {
    SwarmSettings settings = SwarmSettings.of(Settings.DEFAULTS, table.size());
    Particle[] swarm = new Particle[settings.particles()];
    Arrays.setAll(swarm, seed -> new Particle(table, settings, own, new Rng(seed)));
    Arrays.stream(swarm).forEach(Particle::restart);
    List<Boolean> agreements = new ArrayList<>();
    WorkingTree copy = new WorkingTree(table);
    for (Particle particle : swarm) {
      copy.load(particle.parents());
      particle.fly(
          swarm,
          new ParticleListener() {
            @Override
            public void landed(WorkingTree tree, int node, int from, int jump) {
              new Landing(copy, rule).land(node, from + jump);
              agreements.add(Arrays.equals(copy.parents(), tree.parents()));
              copy.copyFrom(tree);
            }
          });
    }
    return agreements;
  }
}
