package meb.ui.tools;

import java.util.List;
import java.util.Optional;
import meb.model.Link;
import meb.solve.Algorithm;

/**
 * The user's work that is no part of the document, and is saved beside it.
 *
 * @param ranges those of the game: each sender with the farthest node that it reaches
 * @param openTool the one that holds such work, if it is open
 */
public record Workspace(
    Algorithm repairRule,
    List<Link> ranges,
    Optional<ScenarioWithStart> scenario,
    Optional<ToolKind> openTool) {
  /** Whether the two hold the same work; a choice of rule or tool is not worth a question. */
  public boolean hasSameWork(Workspace other) {
    return ranges.equals(other.ranges) && scenario.equals(other.scenario);
  }
}
