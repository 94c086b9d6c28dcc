package meb.solve.pso;

import meb.solve.local.WorkingTree;

/** Is told each stage of a particle's move. It must not change what it is shown. */
interface ParticleListener {
  ParticleListener SILENT = new ParticleListener() {};

  default void started(double[] velocity) {}

  default void landed(WorkingTree tree, int node, int from, int jump) {}

  default void steered(Neighbourhood neighbourhood, int guide, double[] velocity) {}

  default void wentCrazy(int node, double speed) {}
}
