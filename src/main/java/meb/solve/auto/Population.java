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
 * A few trees that each anneal for a short while an iteration, and graft regions from one another.
 * One that is stuck or has become another's twin starts afresh, and so do all once the best of them
 * is stuck: grafting finds the best of a family of trees fast, but never leaves the family.
 */
final class Population extends Search {
  private static final int MEMBERS = 8;

  private static final int MEMBER_PATIENCE = 4;
  private static final int POPULATION_PATIENCE = 4;

  /** Trees are twins if their degrees differ in at most this share of the nodes. */
  private static final double TWIN_DISTANCE = 0.05;

  private final List<Member> members = new ArrayList<>();

  private List<int[]> donors = List.of();
  private int annealed;
  private double bestSinceRestart = Double.POSITIVE_INFINITY;
  private int stuckFor;

  private static final class Member {
    final Annealer annealer;
    int stuckFor = MEMBER_PATIENCE;

    Member(Annealer annealer) {
      this.annealer = annealer;
    }
  }

  Population(Job job) {
    super(job);
    NeighbourTable table = new NeighbourTable(network);
    Rng random = new Rng(job.seed());
    for (int i = 0; i < MEMBERS; i++) {
      members.add(new Member(new Annealer(table, random.split())));
    }

    if (offerStart(job)) {
      members.get(0).annealer.startFrom(bestParents());
      members.get(0).stuckFor = 0;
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
      renew();
      countIteration();
      return new Step.Annealed(
          MEMBERS, (int) members.stream().filter(each -> each.stuckFor >= MEMBER_PATIENCE).count());
    }
    return Step.SEARCHED;
  }

  private void anneal(Member member) {
    if (member.stuckFor >= MEMBER_PATIENCE) {
      member.annealer.startAfresh();
      member.stuckFor = 0;
    } else {
      member.annealer.startFrom(member.annealer.bestParents());
    }
    member.stuckFor = member.annealer.anneal(network.size(), donors) ? 0 : member.stuckFor + 1;
  }

  private void renew() {
    donors = new ArrayList<>();
    stuckFor++;
    for (Member member : members) {
      int[] degrees = member.annealer.bestDegrees();
      for (int earlier = 0; earlier < donors.size(); earlier++) {
        if (areTwins(degrees, donors.get(earlier))) {
          Member twin = members.get(earlier);
          (member.annealer.bestCost() < twin.annealer.bestCost() ? twin : member).stuckFor =
              MEMBER_PATIENCE;
        }
      }
      donors.add(degrees);
      if (Energies.lower(member.annealer.bestCost(), bestSinceRestart)) {
        bestSinceRestart = member.annealer.bestCost();
        stuckFor = 0;
      }
    }
    if (stuckFor >= POPULATION_PATIENCE) {
      members.forEach(member -> member.stuckFor = MEMBER_PATIENCE);
      donors = List.of();
      bestSinceRestart = Double.POSITIVE_INFINITY;
    }
  }

  private static boolean areTwins(int[] degrees, int[] others) {
    int differences = 0;
    for (int node = 0; node < degrees.length; node++) {
      differences += degrees[node] == others[node] ? 0 : 1;
    }
    return differences <= TWIN_DISTANCE * degrees.length;
  }
}
