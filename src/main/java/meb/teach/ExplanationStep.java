package meb.teach;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import meb.draw.Emphasis;
import meb.draw.Mark;
import meb.model.Bounds;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.model.Network;

/** One moment of an explanation: a lit line of pseudocode, a sentence, and a picture. */
public record ExplanationStep(
    Pseudocode listing, int line, String sentence, BroadcastTree tree, Emphasis emphasis) {
  /** So many nodes around a step stay in view, so that one keeps one's bearings. */
  private static final int NODES_IN_VIEW = 12;

  /** Around all that the steps mark; the whole network if they mark nothing. */
  public static Optional<Bounds> placeOf(List<ExplanationStep> steps) {
    return steps.stream()
        .findFirst()
        .map(
            first -> {
              Network network = first.tree.network();
              List<Integer> marked =
                  steps.stream().flatMap(ExplanationStep::markedNodes).distinct().toList();
              if (marked.isEmpty()) {
                return network.bounds();
              }
              Stream<Integer> near =
                  network
                      .living()
                      .boxed()
                      .sorted(
                          Comparator.comparingDouble(node -> network.distance(marked.get(0), node)))
                      .limit(NODES_IN_VIEW);
              return Bounds.around(
                  Stream.concat(marked.stream(), near).map(network::node).toList());
            });
  }

  private Stream<Integer> markedNodes() {
    Stream<Link> offers =
        emphasis.marks().stream()
            .filter(Mark.Offer.class::isInstance)
            .map(mark -> ((Mark.Offer) mark).link());
    Stream<Integer> rings =
        emphasis.marks().stream()
            .filter(Mark.Ring.class::isInstance)
            .map(mark -> ((Mark.Ring) mark).node());
    return Stream.concat(
            Stream.concat(emphasis.links().stream(), offers)
                .flatMap(link -> Stream.of(link.child(), link.parent())),
            rings)
        .filter(node -> node != BroadcastTree.NONE);
  }
}
