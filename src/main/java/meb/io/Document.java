package meb.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import meb.model.BroadcastTree;
import meb.model.Event;
import meb.model.Link;
import meb.model.Network;
import meb.solve.Repair;
import meb.solve.Result;
import meb.solve.Setup;

/**
 * All that is saved: a network, its tree, how that was found and what has happened to it.
 *
 * @param nextRun what the window's controls were set to, if it was the window that saved
 * @param repairLinks in order, the links of the repair that made the tree, if one did
 */
public record Document(
    Result result, List<Event> events, Optional<Setup> nextRun, List<Link> repairLinks)
    implements Content {
  public Document {
    events = List.copyOf(events);
    repairLinks = List.copyOf(repairLinks);
  }

  public static Document of(Result result) {
    return new Document(result, List.of(), Optional.empty(), List.of());
  }

  public BroadcastTree tree() {
    return result.tree();
  }

  @Override
  public Network network() {
    return tree().network();
  }

  public Document withNextRun(Setup setup) {
    return new Document(result, events, Optional.of(setup), repairLinks);
  }

  /** The document with a run's tree. The timeline, which starts with the first edit, notes it. */
  public Document solved(Result run, double seconds) {
    return events.isEmpty() || !run.tree().spans()
        ? new Document(run, events, nextRun, List.of())
        : after(solvedEvent(run, seconds), run);
  }

  /** The document once {@code event} has led to {@code newResult}. */
  public Document after(Event event, Result newResult) {
    return after(event, newResult, List.of());
  }

  public Document after(Event event, Repair repair) {
    return after(event, repair.result(), repair.links());
  }

  private Document after(Event event, Result newResult, List<Link> links) {
    List<Event> longer = new ArrayList<>(events);
    if (events.isEmpty() && tree().spans()) {
      longer.add(solvedEvent(result, 0));
    }
    longer.add(event);
    return new Document(newResult, longer, nextRun, links);
  }

  private static Event solvedEvent(Result run, double seconds) {
    return new Event(
        Event.Kind.SOLVED, "Solved with " + run.setup().algorithm(), seconds, run.tree().energy());
  }

  /** When the last event happened. */
  public double lastEventSeconds() {
    return events.isEmpty() ? 0 : events.get(events.size() - 1).seconds();
  }
}
