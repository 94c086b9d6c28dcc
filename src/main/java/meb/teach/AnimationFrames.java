package meb.teach;

import static meb.model.BroadcastTree.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import meb.draw.Emphasis;
import meb.draw.Gif;
import meb.draw.Layer;
import meb.draw.Picture;
import meb.io.Document;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;

/** A document's run or repair as the frames of an animation. */
public final class AnimationFrames {
  private static final int MOST_FRAMES = 60;
  private static final double FRAME_SECONDS = 0.45;
  private static final double HOLD_SECONDS = 2;

  /** A replay that would take longer than this skips to its end. */
  private static final double MOST_REPLAY_SECONDS = 20;

  private AnimationFrames() {}

  /** The repair that made the tree or else, played again from its seed, the run. */
  public static List<Gif.Frame> of(Document document, Set<Layer> layers) {
    List<Picture> pictures =
        document.repairLinks().isEmpty()
            ? run(document.result(), layers)
            : repair(document.tree(), document.repairLinks(), layers);
    return IntStream.range(0, pictures.size())
        .mapToObj(
            index ->
                new Gif.Frame(
                    pictures.get(index),
                    index == pictures.size() - 1
                        ? HOLD_SECONDS
                        : index == 0 ? 2 * FRAME_SECONDS : FRAME_SECONDS))
        .toList();
  }

  private static List<Picture> repair(BroadcastTree repaired, List<Link> links, Set<Layer> layers) {
    BroadcastTree damaged =
        repaired.withLinks(links.stream().map(link -> new Link(NONE, link.child())).toList());
    int frames = Math.min(MOST_FRAMES, links.size());
    return IntStream.rangeClosed(0, frames)
        .mapToObj(frame -> links.subList(0, frame * links.size() / frames))
        .map(
            made ->
                new Picture(damaged.withLinks(made), layers, new Emphasis("New link", made), NONE))
        .toList();
  }

  private static List<Picture> run(Result saved, Set<Layer> layers) {
    List<BroadcastTree> trees = new ArrayList<>();
    Catalogue.find(saved.setup().algorithm())
        .filter(algorithm -> algorithm.canHandle(saved.tree().network()))
        .ifPresent(algorithm -> replay(algorithm, saved, trees));
    trees.removeIf(
        tree ->
            tree.equals(saved.tree()) || (tree.spans() && tree.energy() < saved.tree().energy()));
    trees.add(saved.tree());
    return IntStream.range(0, trees.size())
        .mapToObj(
            index ->
                new Picture(
                    trees.get(index),
                    layers,
                    index == 0 || (index == trees.size() - 1)
                        ? Emphasis.NONE
                        : new Emphasis(
                            "New link", trees.get(index).linksNotIn(trees.get(index - 1))),
                    NONE))
        .toList();
  }

  private static void replay(Algorithm algorithm, Result saved, List<BroadcastTree> trees) {
    Job job =
        new Job(
            BroadcastTree.bare(saved.tree().network()),
            saved.setup().seed(),
            saved.setup().settings(),
            1);
    Budget budget =
        Budget.UNLIMITED
            .withSeconds(MOST_REPLAY_SECONDS)
            .withIterations(saved.effort().iterations())
            .withTarget(saved.tree().energy());
    boolean search = algorithm.kind() == Algorithm.Kind.SEARCH;
    long stride = search ? 1 : saved.effort().iterations() / MOST_FRAMES + 1;
    try (Run run = new Run(algorithm, job)) {
      while (!run.isOver(budget) && (search || run.iterations() < saved.effort().iterations())) {
        if ((run.hasTree() || !search) && run.iterations() % stride == 0) {
          keep(run.result().tree(), trees);
        }
        run.step();
      }
    }
  }

  private static void keep(BroadcastTree tree, List<BroadcastTree> trees) {
    if (trees.isEmpty() || !trees.get(trees.size() - 1).equals(tree)) {
      trees.add(tree);
    }
    for (int index = trees.size() > MOST_FRAMES ? trees.size() - 2 : 0; index > 0; index -= 2) {
      trees.remove(index);
    }
  }
}
