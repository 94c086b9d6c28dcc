package meb.teach;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.solve.Effort;
import meb.solve.Repair;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.Sample;
import meb.solve.Step;
import meb.solve.explain.Narrated;

/**
 * The trees of a run, kept as the links that changed, so that any moment can be shown at once. One
 * thread may record while another looks back.
 */
public final class RunRecording {
  /** About 25 MB of links. Beyond that, neighbouring moments are merged. */
  private static final int MOST_LINKS = 1_000_000;

  private final BroadcastTree start;
  private final int mostLinks;
  private final int[] parents;
  private List<Entry> entries = new ArrayList<>();
  private int links;
  private double energy = Double.POSITIVE_INFINITY;
  private long iterations;

  private record Entry(long iteration, double seconds, List<Link> links) {}

  public RunRecording(BroadcastTree start) {
    this(start, MOST_LINKS);
  }

  RunRecording(BroadcastTree start, int mostLinks) {
    this.start = start;
    this.mostLinks = Math.max(mostLinks, 4 * start.network().size());
    parents = start.parents();
  }

  public static RunRecording of(Repair repair) {
    RunRecording recording = new RunRecording(repair.damaged());
    repair.tried().forEach(link -> recording.add(++recording.iterations, 0, List.of(link)));
    return recording;
  }

  /** To be called once the run has started, with {@link Step#SEARCHED}, and after each step. */
  public void record(Run run, Step step) {
    if (run.bestEnergy() != energy || step instanceof Narrated) {
      // A gain in the middle of an iteration counts from its end.
      boolean midway = run.iterations() == iterations && Double.isFinite(energy);
      BroadcastTree tree = run.result().tree();
      add(
          run.iterations() + (midway ? 1 : 0),
          run.seconds(),
          IntStream.range(0, parents.length)
              .filter(node -> parents[node] != tree.parent(node))
              .mapToObj(node -> new Link(tree.parent(node), node))
              .toList());
      energy = run.bestEnergy();
    } else if (step instanceof Step.Joined joined) {
      add(run.iterations(), run.seconds(), List.of(joined.link()));
    }
    iterations = run.iterations();
  }

  private synchronized void add(long iteration, double seconds, List<Link> changed) {
    changed.forEach(link -> parents[link.child()] = link.parent());
    entries.add(new Entry(iteration, seconds, changed));
    links += changed.size();
    if (links > mostLinks) {
      while (links > 0.75 * mostLinks) {
        mergePairs();
      }
    }
  }

  /** Leaves the first entry alone, so that the run still starts with its first tree. */
  private void mergePairs() {
    List<Entry> merged = new ArrayList<>(entries.subList(0, 1));
    for (int index = 1; index < entries.size(); index += 2) {
      Entry later = entries.get(Math.min(index + 1, entries.size() - 1));
      Map<Integer, Link> byChild = new HashMap<>();
      Stream.concat(entries.get(index).links.stream(), later.links.stream())
          .forEach(link -> byChild.put(link.child(), link));
      merged.add(new Entry(later.iteration, later.seconds, List.copyOf(byChild.values())));
    }
    entries = merged;
    links = merged.stream().mapToInt(entry -> entry.links.size()).sum();
  }

  synchronized int linksHeld() {
    return links;
  }

  public synchronized BroadcastTree treeAt(long iteration) {
    return start.withLinks(upTo(iteration).flatMap(entry -> entry.links.stream()).toList());
  }

  /** The run as it stood then, given how it stands now. Its clock shows the last gain. */
  public synchronized Result resultAt(long iteration, Result latest) {
    BroadcastTree tree = treeAt(iteration);
    double seconds = upTo(iteration).mapToDouble(Entry::seconds).max().orElse(0);
    List<Sample> curve =
        latest.convergence().stream().filter(sample -> sample.iteration() <= iteration).toList();
    return new Result(
        tree,
        latest.setup(),
        new Effort(iteration, seconds, seconds),
        curve.isEmpty() ? OptionalDouble.empty() : curve.get(curve.size() - 1).lowerBound(),
        curve);
  }

  private Stream<Entry> upTo(long iteration) {
    return entries.stream().takeWhile(entry -> entry.iteration <= iteration);
  }
}
