package meb.teach;

import java.util.List;
import meb.solve.Step;

/** An algorithm's loop in a few lines of pseudocode. */
public record Pseudocode(String title, List<String> lines) {
  static final Pseudocode PSO =
      of(
          "PSO, for each particle",
          "land: move each degree by its velocity",
          "neighbours: find the nearest, follow the best",
          "accelerate towards its own best and theirs",
          "craziness: rarely, draw one speed afresh",
          "descend with the r-shrink",
          "update its best; restart if it is a twin");

  private static Pseudocode of(String title, String... lines) {
    return new Pseudocode(title, List.of(lines));
  }

  /** Each has three lines: weigh, decide, link. */
  static Pseudocode of(Step.Rule rule) {
    String extra = "price each one by the extra power it needs";
    String link = "link it; whoever hangs below comes along";
    return switch (rule) {
      case MST ->
          of(
              "MST, until all are reached",
              "price each one by its shortest link to the tree",
              "choose the cheapest",
              link);
      case SPT ->
          of(
              "SPT, until all are reached",
              "price each one by its whole path from the source",
              "choose the cheapest",
              link);
      case BIP -> of("BIP, until all are reached", extra, "choose the cheapest", link);
      case ABC ->
          of(
              "ABC, until all are reached",
              "price each one by its shortest link to the tree",
              "choose the cheapest",
              "link it from whoever needs least extra power");
      case GPBE ->
          of(
              "GPBE, until all are reached",
              "price each disc: extra power per new node",
              "choose the cheapest disc",
              "link all that it covers, nearest first");
      case CIP ->
          of(
              "CIP, until all are reached",
              extra,
              "it waits if an outsider could do it for less",
              "link the cheapest that does not wait");
      case CIP_PLUS ->
          of(
              "CIP plus, until all are reached",
              extra,
              "it waits if another part could do it for less",
              "link the cheapest that does not wait");
    };
  }

  /** Each has three lines: look, move, keep. */
  static Pseudocode of(Step.Move move) {
    String look = "take a node's r farthest children, r = 1, 2, …";
    String keep = "keep that if it saves more than it costs";
    return switch (move) {
      case SWEEP ->
          of(
              "Sweep, while it gains",
              "find nodes that lie in another's range anyway",
              "let that transmitter adopt them",
              "turn their old parents down");
      case EWMA ->
          of(
              "EWMA, outward from the source",
              "find the transmitters that a raise would silence",
              "raise it, and adopt all their children",
              keep);
      case SHRINK ->
          of(
              "r-shrink, while it gains",
              look,
              "give each to whoever needs least extra power",
              keep);
      case INTENSIFIED ->
          of(
              "Intensified r-shrink, while it gains",
              look,
              "give each to the cheapest, then the shallowest",
              keep);
    };
  }

  static Pseudocode titled(String title) {
    return of(title);
  }
}
