package meb.solve.pso;

import java.util.List;
import meb.solve.Parameter;
import meb.solve.Settings;

/** The swarm's parameters, with the paper's defaults, read for a network of some size. */
record SwarmSettings(int particles, double inertia, double vmax, double craziness, int neighbours) {
  private static final Parameter PARTICLES =
      new Parameter("particles", "Particles", "How many trees search at once", 40, 2, 200, true);
  private static final Parameter INERTIA =
      new Parameter(
          "inertia",
          "Inertia",
          "The share of its velocity that a particle keeps",
          0.8,
          0,
          1,
          false);
  private static final Parameter VMAX =
      new Parameter(
          "vmax",
          "Top speed",
          "The largest change of a power degree, as a share of the nodes",
          0.25,
          0,
          1,
          false);
  private static final Parameter CRAZINESS =
      new Parameter(
          "craziness",
          "Craziness",
          "The chance that one element of a velocity is drawn afresh",
          0.05,
          0,
          1,
          false);
  private static final Parameter NEIGHBOURS =
      new Parameter(
          "neighbours",
          "Neighbours",
          "How many nearby particles each one learns from",
          4,
          1,
          199,
          true);

  static final List<Parameter> ALL = List.of(PARTICLES, INERTIA, VMAX, CRAZINESS, NEIGHBOURS);

  static SwarmSettings of(Settings settings, int nodes) {
    int particles = (int) settings.get(PARTICLES);
    return new SwarmSettings(
        particles,
        settings.get(INERTIA),
        settings.get(VMAX) * nodes,
        settings.get(CRAZINESS),
        Math.min(particles - 1, (int) settings.get(NEIGHBOURS)));
  }
}
