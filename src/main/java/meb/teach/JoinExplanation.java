package meb.teach;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import meb.draw.ColourRole;
import meb.draw.Emphasis;
import meb.draw.Mark;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Link;
import meb.radio.Units;
import meb.solve.Step;
import meb.solve.explain.Weighed;
import meb.text.Figures;
import meb.variant.ProblemText;

/** Why a construction or a repair made one link. */
final class JoinExplanation {
  private final Link link;
  private final Weighed reasons;
  private final BroadcastTree before;
  private final Pseudocode listing;

  JoinExplanation(Weighed reasons) {
    this.reasons = reasons;
    link = reasons.link();
    before = reasons.before();
    listing = Pseudocode.parse(reasons.pseudocode());
  }

  List<ExplanationStep> moments() {
    List<ExplanationStep> moments = new ArrayList<>();
    if (reasons.candidates().isEmpty()) {
      moments.add(
          showing(
              0,
              "No cut-off part has its root in range, so "
                  + id(link.child())
                  + " leaves its parent and is linked first.",
              List.of(new Mark.Ring(link.child(), ColourRole.VIOLET, ""))));
    } else {
      moments.add(weighing());
      Step.Candidate best = reasons.candidates().get(0);
      moments.addAll(
          switch (reasons.choice()) {
            case CHEAPEST_ROOT ->
                List.of(
                    choosing(
                        each -> each.child() == link.child(),
                        best,
                        chosen ->
                            "%s is next, at %s."
                                .formatted(id(chosen.link().child()), price(chosen))));
            case CHEAPEST_DISC ->
                List.of(
                    choosing(
                        each -> each.parent() == link.parent(),
                        best,
                        chosen ->
                            "The disc of %s wins, at %s a node."
                                .formatted(id(chosen.link().parent()), price(chosen))));
            case CHEAPEST_NOT_WAITING -> reasons.waits().stream().map(this::waiting).toList();
          });
    }
    moments.add(
        new ExplanationStep(
            listing,
            reasons.allWait() ? 3 : 2,
            linking(),
            before.withLinks(List.of(link)),
            new Emphasis("New link", List.of(link))));
    return moments;
  }

  private ExplanationStep weighing() {
    String prices =
        reasons.candidates().stream()
            .limit(3)
            .map(
                each ->
                    "%s from %s for %s"
                        .formatted(id(each.link().child()), id(each.link().parent()), price(each)))
            .collect(Collectors.joining("; "));
    return showing(
        0,
        switch (reasons.choice()) {
              case CHEAPEST_DISC -> "The cheapest discs, per new node, reach as far as ";
              case CHEAPEST_ROOT, CHEAPEST_NOT_WAITING -> "The cheapest to reach: ";
            }
            + prices
            + ".",
        reasons.candidates().stream().map(each -> offer(each, ColourRole.VIOLET)).toList());
  }

  private ExplanationStep choosing(
      Predicate<Link> isChosen, Step.Candidate best, Function<Step.Candidate, String> sentence) {
    // Among equal prices the rule goes by node order, which the list need not.
    Step.Candidate chosen =
        reasons.candidates().stream()
            .filter(each -> isChosen.test(each.link()))
            .findFirst()
            .orElse(best);
    return showing(
        1,
        sentence.apply(chosen),
        List.of(
            offer(chosen, ColourRole.NEW_LINK),
            new Mark.Ring(chosen.link().child(), ColourRole.NEW_LINK, "")));
  }

  private ExplanationStep waiting(Step.Wait wait) {
    int root = wait.fromTree().link().child();
    return showing(
        1,
        "%s waits: %s could reach it for %s, the tree needs %s."
            .formatted(
                id(root),
                id(wait.fromOutside().link().parent()),
                price(wait.fromOutside()),
                price(wait.fromTree())),
        List.of(
            offer(wait.fromOutside(), ColourRole.NEW_LINK),
            offer(wait.fromTree(), ColourRole.VIOLET),
            new Mark.Ring(root, ColourRole.VIOLET, "waits")));
  }

  private String linking() {
    double had = before.power(link.parent());
    double cost = before.network().cost(link.parent(), link.child());
    String parent = id(link.parent());
    String child = id(link.child());
    int along = before.subtree(link.child()).cardinality() - 1;
    String paying =
        !Energies.lower(had, cost)
            ? "%s is already within the range of %s, so the link is free.".formatted(child, parent)
            : had == 0
                ? "%s starts to transmit, and reaches %s for %s."
                    .formatted(parent, child, Units.of(before.network()).energy(cost))
                : "%s goes up from %s to %s to reach %s: only %s extra."
                    .formatted(
                        parent,
                        Units.of(before.network()).energy(had),
                        Units.of(before.network()).energy(cost),
                        child,
                        Units.of(before.network()).energy(cost - had));
    String why =
        reasons.allWait()
            ? "All would wait, so the cheapest goes after all. "
            : reasons.waits().isEmpty() ? "" : child + " is the cheapest that does not wait. ";
    return why
        + paying
        + (along == 0 ? "" : " It brings " + Figures.count(along, "node") + " along.");
  }

  private ExplanationStep showing(int line, String sentence, List<Mark> marks) {
    return new ExplanationStep(listing, line, sentence, before, Emphasis.of(marks));
  }

  private static Mark offer(Step.Candidate candidate, ColourRole colourRole) {
    return new Mark.Offer(candidate.link(), colourRole, price(candidate));
  }

  private static String price(Step.Candidate candidate) {
    return Figures.significant(candidate.price(), 4);
  }

  private String id(int node) {
    return ProblemText.id(before.network(), node);
  }
}
