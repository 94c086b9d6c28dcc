package meb.solve.explain;

import java.util.List;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.solve.Step;

/** An iteration in the solver's own sentences. Any solver may end an iteration with this. */
public record Narrated(String pseudocode, List<Sentence> sentences) implements Step {
  /** What happened at a line of the pseudocode, counted from 0, and the tree that goes with it. */
  public record Sentence(int line, String text, BroadcastTree tree, List<Link> newLinks) {}
}
