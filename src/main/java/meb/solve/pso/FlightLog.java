package meb.solve.pso;

import meb.solve.local.WorkingTree;

/** Hears what a particle does. It must not change what it is shown. */
interface FlightLog {
  FlightLog SILENT = new FlightLog() {};

  default void started(double[] velocity) {}

  default void landed(WorkingTree tree, int node, int from, int jump) {}

  default void steered(Neighbourhood neighbourhood, int guide, double[] velocity) {}

  default void wentCrazy(int node, double speed) {}
}
