package meb.ui.explore;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import meb.io.Document;

/** The document, with those before it for Undo and those after it for Redo. */
public final class History {
  /** Steps are kept until they hold this many nodes in all: 20,000 steps at 100 nodes. */
  private static final int NODE_ALLOWANCE = 2_000_000;

  private final Deque<Entry> past = new ArrayDeque<>();
  private final Deque<Entry> future = new ArrayDeque<>();
  private final ReadOnlyObjectWrapper<Document> current;
  private final ReadOnlyStringWrapper undoable = new ReadOnlyStringWrapper("");
  private final ReadOnlyStringWrapper redoable = new ReadOnlyStringWrapper("");

  /** The document on the other side of an action. */
  private record Entry(String action, Document document) {}

  History(Document first) {
    current = new ReadOnlyObjectWrapper<>(first);
  }

  public ReadOnlyObjectProperty<Document> current() {
    return current.getReadOnlyProperty();
  }

  /** The action that Undo would take back; empty if there is none. */
  public ReadOnlyStringProperty undoable() {
    return undoable.getReadOnlyProperty();
  }

  public ReadOnlyStringProperty redoable() {
    return redoable.getReadOnlyProperty();
  }

  void restart(Document first) {
    past.clear();
    future.clear();
    moveTo(first);
  }

  void push(String action, Document after) {
    past.push(new Entry(action, current.get()));
    while (past.size() > NODE_ALLOWANCE / after.network().size()) {
      past.removeLast();
    }
    future.clear();
    moveTo(after);
  }

  /** Carries the last action further, so that a whole run is undone as one. */
  void amend(Document after) {
    current.set(after);
  }

  /** Returns the action that was taken back. */
  Optional<String> undo() {
    return shift(past, future);
  }

  Optional<String> redo() {
    return shift(future, past);
  }

  private Optional<String> shift(Deque<Entry> from, Deque<Entry> to) {
    if (from.isEmpty()) {
      return Optional.empty();
    }
    Entry entry = from.pop();
    to.push(new Entry(entry.action, current.get()));
    moveTo(entry.document);
    return Optional.of(entry.action);
  }

  private void moveTo(Document document) {
    undoable.set(past.isEmpty() ? "" : past.getFirst().action);
    redoable.set(future.isEmpty() ? "" : future.getFirst().action);
    current.set(document);
  }
}
