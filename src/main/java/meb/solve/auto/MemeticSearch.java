package meb.solve.auto;

import java.util.ArrayList;
import java.util.List;
import meb.model.Energies;
import meb.solve.Job;
import meb.solve.Step;
import meb.solve.search.NeighbourTable;
import meb.solve.search.Rng;
import meb.solve.search.Search;

/**
 * Our search for small networks. Each iteration a few trees run a short {@link SimulatedAnnealing},
 * and copy regions from one another by crossover. A tree that stagnates or duplicates another
 * restarts, and so do all once the best stagnates: crossover finds the best of a family of trees
 * fast, but never leaves the family. 8 n moves an iteration, and O(n²) memory.
 */
final class MemeticSearch extends Search {
  private static final int MEMBERS = 8;

  private static final int MEMBER_PATIENCE = 4;
  private static final int POPULATION_PATIENCE = 4;

  /** Trees are duplicates if their degrees differ in at most this share of the nodes. */
  private static final double DUPLICATE_DISTANCE = 0.05;

  private final List<Member> members = new ArrayList<>();

  private List<int[]> donors = List.of();
  private int annealed;
  private double bestSinceRestart = Double.POSITIVE_INFINITY;
  private int stagnation;

  private static final class Member {
    final SimulatedAnnealing annealer;
    int stagnation = MEMBER_PATIENCE;

    Member(SimulatedAnnealing annealer) {
      this.annealer = annealer;
    }
  }

  MemeticSearch(Job job) {
    super(job);
    NeighbourTable table = new NeighbourTable(network);
    Rng random = new Rng(job.seed());
    for (int i = 0; i < MEMBERS; i++) {
      members.add(new Member(new SimulatedAnnealing(table, random.split())));
    }

    if (offerStart(job)) {
      members.get(0).annealer.startFrom(bestParents());
      members.get(0).stagnation = 0;
    }
  }

  @Override
  public Step step() {
    // The very first tree is a point of the convergence curve, so it must not depend on the
    // threads.
    int share = iterations() == 0 && annealed == 0 ? 1 : workers.size();
    List<Member> some = members.subList(annealed, Math.min(MEMBERS, annealed + share));
    workers.run(some.size(), i -> anneal(some.get(i)));
    some.forEach(member -> offer(member.annealer.bestCost(), member.annealer::bestParents));
    annealed += some.size();
    if (annealed == MEMBERS) {
      annealed = 0;
      markForRestart();
      countIteration();
      return new Step.Annealed(
          MEMBERS,
          (int) members.stream().filter(each -> each.stagnation >= MEMBER_PATIENCE).count());
    }
    return Step.SEARCHED;
  }

  private void anneal(Member member) {
    if (member.stagnation >= MEMBER_PATIENCE) {
      member.annealer.restart();
      member.stagnation = 0;
    } else {
      member.annealer.startFrom(member.annealer.bestParents());
    }
    member.stagnation = member.annealer.anneal(network.size(), donors) ? 0 : member.stagnation + 1;
  }

  private void markForRestart() {
    donors = new ArrayList<>();
    stagnation++;
    for (Member member : members) {
      int[] degrees = member.annealer.bestDegrees();
      for (int earlier = 0; earlier < donors.size(); earlier++) {
        if (areDuplicates(degrees, donors.get(earlier))) {
          Member duplicate = members.get(earlier);
          (member.annealer.bestCost() < duplicate.annealer.bestCost() ? duplicate : member)
                  .stagnation =
              MEMBER_PATIENCE;
        }
      }
      donors.add(degrees);
      if (Energies.lower(member.annealer.bestCost(), bestSinceRestart)) {
        bestSinceRestart = member.annealer.bestCost();
        stagnation = 0;
      }
    }
    if (stagnation >= POPULATION_PATIENCE) {
      members.forEach(member -> member.stagnation = MEMBER_PATIENCE);
      donors = List.of();
      bestSinceRestart = Double.POSITIVE_INFINITY;
    }
  }

  private static boolean areDuplicates(int[] degrees, int[] others) {
    int differences = 0;
    for (int node = 0; node < degrees.length; node++) {
      differences += degrees[node] == others[node] ? 0 : 1;
    }
    return differences <= DUPLICATE_DISTANCE * degrees.length;
  }
}
