package meb.solve.pso;

import java.util.Arrays;
import java.util.List;

/** Finds whom a particle follows: the best of the few whose personal bests are nearest to it. */
final class Neighbourhood {
  /** Distance in the high half and swarm index in the low half, ascending. */
  private final long[] nearest;

  Neighbourhood(int size) {
    nearest = new long[size];
  }

  /** The index of the one to follow. */
  int best(Particle particle, Particle[] swarm) {
    Arrays.fill(nearest, Long.MAX_VALUE);
    for (int index = 0; index < swarm.length; index++) {
      if (!swarm[index].equals(particle)) {
        insert(((long) particle.distanceToBestOf(swarm[index]) << 32) | index);
      }
    }
    int best = (int) nearest[0];
    for (long entry : nearest) {
      if (swarm[(int) entry].bestCost() < swarm[best].bestCost()) {
        best = (int) entry;
      }
    }
    return best;
  }

  /** The indices of the neighbours that were last found, nearest first. */
  List<Integer> members() {
    return Arrays.stream(nearest).mapToObj(entry -> (int) entry).toList();
  }

  private void insert(long entry) {
    int place = nearest.length - 1;
    if (entry >= nearest[place]) {
      return;
    }
    for (; place > 0 && nearest[place - 1] > entry; place--) {
      nearest[place] = nearest[place - 1];
    }
    nearest[place] = entry;
  }
}
