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
 * fast, but never leaves the family. Trees that were given up go on as donors, from an {@link
 * EliteArchive}. 8 n moves an iteration, and O(n²) memory.
 */
final class MemeticSearch extends Search {
  private static final int MEMBERS = 8;

  private static final int MEMBER_PATIENCE = 4;
  private static final int POPULATION_PATIENCE = 6;

  private final List<Member> members = new ArrayList<>();
  private final EliteArchive archive = new EliteArchive();
  private final Rng random;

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
    random = new Rng(job.seed());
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
    boolean fresh = member.stagnation >= MEMBER_PATIENCE;
    if (fresh) {
      member.annealer.restart();
      member.stagnation = 0;
    } else {
      member.annealer.startFrom(member.annealer.bestParents());
    }
    // With donors from the start, a fresh tree would fall back into their family.
    boolean improved = member.annealer.anneal(network.size(), fresh ? List.of() : donors);
    member.stagnation = improved ? 0 : member.stagnation + 1;
  }

  private void markForRestart() {
    donors = new ArrayList<>();
    stagnation++;
    for (Member member : members) {
      int[] degrees = member.annealer.bestDegrees();
      for (int earlier = 0; earlier < donors.size(); earlier++) {
        if (EliteArchive.areDuplicates(degrees, donors.get(earlier))) {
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
    boolean allRestart = stagnation >= POPULATION_PATIENCE;
    for (Member member : members) {
      if (allRestart || member.stagnation >= MEMBER_PATIENCE) {
        member.stagnation = MEMBER_PATIENCE;
        archive.offer(member.annealer.bestDegrees(), member.annealer.bestCost());
      }
    }
    if (allRestart) {
      bestSinceRestart = Double.POSITIVE_INFINITY;
    }
    donors.addAll(archive.draw(MEMBERS, random));
  }
}
