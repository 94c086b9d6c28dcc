package meb.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Event;
import meb.model.Network;
import meb.solve.Result;
import meb.solve.Setup;

/**
 * All that is saved: a network, its tree, how that was found and what has happened to it.
 *
 * @param nextRun what the window's controls were set to, if it was the window that saved
 */
public record Document(Result result, List<Event> events, Optional<Setup> nextRun)
    implements Content {
  public Document {
    events = List.copyOf(events);
  }

  public static Document of(Result result) {
    return new Document(result, List.of(), Optional.empty());
  }

  public BroadcastTree tree() {
    return result.tree();
  }

  @Override
  public Network network() {
    return tree().network();
  }

  public Document withResult(Result newResult) {
    return new Document(newResult, events, nextRun);
  }

  public Document withNextRun(Setup setup) {
    return new Document(result, events, Optional.of(setup));
  }

  /** The document once {@code event} has led to {@code newResult}. */
  public Document after(Event event, Result newResult) {
    List<Event> longer = new ArrayList<>(timeline(event.seconds()));
    longer.add(event);
    return new Document(newResult, longer, nextRun);
  }

  /** The events and, if a run has replaced the tree since the last, that run as of {@code now}. */
  public List<Event> timeline(double now) {
    boolean current =
        !events.isEmpty() && Energies.same(events.get(events.size() - 1).energy(), tree().energy());
    if (current || !tree().spans()) {
      return events;
    }
    List<Event> longer = new ArrayList<>(events);
    String description = "Solved with " + result.setup().algorithm();
    longer.add(
        new Event(Event.Kind.SOLVED, description, events.isEmpty() ? 0 : now, tree().energy()));
    return longer;
  }

  /** When the last event happened. */
  public double lastEventSeconds() {
    return events.isEmpty() ? 0 : events.get(events.size() - 1).seconds();
  }
}
