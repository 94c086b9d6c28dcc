package meb.ui.export;

import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;

/** Travels from a button anywhere in the window up to its frame, which opens the Export dialog. */
public final class ExportRequest extends Event {
  public static final EventType<ExportRequest> ANY_EXPORT = new EventType<>(Event.ANY, "EXPORT");

  private final transient Node part;

  /** The dialog starts with the first thing in {@code part}. */
  public ExportRequest(Node part) {
    super(ANY_EXPORT);
    this.part = part;
  }

  public Node part() {
    return part;
  }
}
