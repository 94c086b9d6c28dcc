package meb.teach.share;

import static meb.model.BroadcastTree.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;
import meb.draw.Emphasis;
import meb.io.Document;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Link;
import meb.radio.Units;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Flight;
import meb.solve.Job;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.Step;
import meb.solve.catalogue.Catalogue;
import meb.teach.ExplanationStep;
import meb.teach.Explanations;
import meb.teach.Pseudocode;
import meb.teach.Replay;
import meb.teach.task.Sums;
import meb.text.Figures;

/** How a document's tree came about, as explained moments. It always ends on that tree. */
final class Story {
  /** These keep a page of 100 nodes under 2 MB, even if every moment changes every node. */
  private static final int MOST_LINKS_TOLD = 110;

  private static final int MOST_GAINS_TOLD = 40;
  private static final int GAINS_TOLD_IN_FULL = 12;

  /** A replay that would take longer than this skips to its end. */
  private static final double MOST_REPLAY_SECONDS = 20;

  private final Document document;
  private final Result saved;
  private final List<Moment> moments = new ArrayList<>();

  /** A step of the explanation, and the iteration that it belongs to. */
  record Moment(long iteration, ExplanationStep step) {}

  private Story(Document document) {
    this.document = document;
    saved = document.result();
  }

  /** Only the catalogue's algorithms are run again. */
  static List<Moment> of(Document document) {
    Story story = new Story(document);
    Optional<Algorithm> algorithm =
        Catalogue.find(story.saved.setup().algorithm())
            .filter(each -> each.canHandle(document.network()));
    if (!document.repairLinks().isEmpty()) {
      story.tellRepair(algorithm);
    } else if (algorithm.filter(each -> each.kind() == Algorithm.Kind.SEARCH).isPresent()) {
      story.tellSearch(algorithm.orElseThrow());
    } else {
      algorithm.ifPresent(
          each ->
              story.tellSteps(
                  each, BroadcastTree.bare(document.network()), story.saved.effort().iterations()));
    }
    return story.ended();
  }

  /** From the record of a run that the window has made. */
  static List<Moment> of(Document document, Replay replay) {
    Story story = new Story(document);
    story.tell(replay, BroadcastTree.bare(document.network()), story.saved.effort().iterations());
    return story.ended();
  }

  private Job job(BroadcastTree start) {
    return new Job(start, saved.setup().seed(), saved.setup().settings(), 1);
  }

  private void say(long iteration, String sentence, BroadcastTree tree, List<Link> links) {
    moments.add(
        new Moment(
            iteration,
            new ExplanationStep(
                new Pseudocode("", List.of()),
                0,
                sentence,
                tree,
                new Emphasis("New link", links))));
  }

  private void tellRepair(Optional<Algorithm> algorithm) {
    List<Link> links = document.repairLinks();
    BroadcastTree damaged =
        document
            .tree()
            .withLinks(links.stream().map(link -> new Link(NONE, link.child())).toList());
    algorithm
        .filter(each -> each.kind() == Algorithm.Kind.CONSTRUCTIVE)
        .ifPresent(each -> tellSteps(each, damaged, links.size()));
    if (moments.isEmpty()) {
      begin(damaged);
      BroadcastTree tree = damaged;
      for (long made : spread(links.size(), MOST_LINKS_TOLD)) {
        Link link = links.get((int) made - 1);
        BroadcastTree next = damaged.withLinks(links.subList(0, (int) made));
        say(made, new Sums(tree).extraSentence(link), next, next.linksNotIn(tree));
        tree = next;
      }
    }
  }

  private void begin(BroadcastTree start) {
    String event =
        document.repairLinks().isEmpty() || document.events().isEmpty()
            ? ""
            : Figures.sentence(
                    Figures.shortened(
                        document.events().get(document.events().size() - 1).description(), 200))
                + " ";
    say(
        0,
        event + Figures.count(start.unreached().size(), "node") + " must be reached.",
        start,
        List.of());
  }

  private void tellSteps(Algorithm algorithm, BroadcastTree start, long iterations) {
    tell(new Replay(algorithm, job(start)), start, iterations);
  }

  /** Tells nothing if the replay does not end on the saved tree, for then it was another run. */
  private void tell(Replay replay, BroadcastTree start, long iterations) {
    begin(start);
    BroadcastTree last = start;
    for (long iteration : spread(iterations, MOST_LINKS_TOLD)) {
      Optional<Replay.Told> told = replay.tell(iteration, () -> false);
      if (told.isEmpty()) {
        break;
      }
      Explanations.moments(told.get().step(), told.get().after(), 0, false)
          .forEach(step -> moments.add(new Moment(iteration, step)));
      last = told.get().after();
    }
    if (!last.equals(saved.tree())) {
      moments.clear();
    }
  }

  /** Up to {@code most} of the numbers from 1 to {@code last}, evenly, with the last among them. */
  private static long[] spread(long last, int most) {
    long count = Math.min(last, most);
    return LongStream.rangeClosed(1, count)
        .map(
            place ->
                place == count ? last : (long) ((double) place * (double) last / (double) count))
        .toArray();
  }

  private void tellSearch(Algorithm algorithm) {
    Job job = job(BroadcastTree.bare(document.network()));
    Budget budget =
        Budget.UNLIMITED
            .withSeconds(MOST_REPLAY_SECONDS)
            .withIterations(saved.effort().iterations())
            .withTarget(saved.tree().energy());
    TreeMap<Long, BroadcastTree> gains = new TreeMap<>();
    try (Run run = new Run(algorithm, job)) {
      double best = Double.POSITIVE_INFINITY;
      while (true) {
        if (run.bestEnergy() < best && !Energies.lower(run.bestEnergy(), saved.tree().energy())) {
          best = run.bestEnergy();
          gains.put(run.iterations(), run.result().tree());
        }
        if (run.isOver(budget)) {
          break;
        }
        run.step();
      }
    }
    List<Long> iterations = List.copyOf(gains.keySet());
    Replay replay = new Replay(algorithm, job);
    long deadline = System.nanoTime() + (long) (MOST_REPLAY_SECONDS * 1e9);
    int inFull = 0;
    BroadcastTree before = null;
    for (long place : spread(iterations.size(), MOST_GAINS_TOLD)) {
      long iteration = iterations.get((int) place - 1);
      BroadcastTree tree = Objects.requireNonNull(gains.get(iteration));
      if (iteration > 0 && inFull++ < GAINS_TOLD_IN_FULL) {
        replay
            .tell(iteration, () -> System.nanoTime() > deadline)
            .ifPresent(told -> explainGain(told, tree));
      }
      say(
          iteration,
              before == null
                  ? "The best tree so far needs "
                      + Units.of(tree.network()).energy(tree.energy())
                      + "."
                  : "Iteration %s found a better tree: %s, energy %s."
                      .formatted(
                          Figures.whole(iteration),
                          Figures.count(tree.linksNotIn(before).size(), "new link"),
                          Figures.change(before.energy(), tree.energy())),
          tree, before == null ? List.of() : tree.linksNotIn(before));
      before = tree;
    }
  }

  /** Of a swarm it follows the particle that made the gain, unless that came from a fresh start. */
  private void explainGain(Replay.Told told, BroadcastTree gain) {
    int particle =
        told.step() instanceof Step.Flew flew
            ? flew.flights().stream().map(Flight::descended).toList().indexOf(gain)
            : 0;
    if (particle >= 0 && told.after().equals(gain)) {
      Explanations.moments(told.step(), gain, particle, false)
          .forEach(step -> moments.add(new Moment(told.iteration(), step)));
    }
  }

  private List<Moment> ended() {
    BroadcastTree tree = saved.tree();
    String energy = Units.of(tree.network()).energy(tree.energy());
    String sentence =
        moments.isEmpty()
            ? "This tree needs " + energy + ". No run is saved with it that could be played again."
            : (tree.spans() ? "The result needs " + energy : "So far it needs " + energy)
                + (saved.provedOptimal() ? ", and is proved optimal." : ".");
    say(
        Math.max(
            saved.effort().iterations(),
            moments.isEmpty() ? 0 : moments.get(moments.size() - 1).iteration),
        sentence,
        tree,
        document.repairLinks());
    return moments;
  }
}
