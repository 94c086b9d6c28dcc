package meb.ui.state;

import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import meb.model.InputException;
import meb.text.Figures;

/** What the status line says. */
public final class Status {
  private final ReadOnlyObjectWrapper<Message> message =
      new ReadOnlyObjectWrapper<>(new Message("", Tone.PLAIN));

  /** How a message is shown. */
  public enum Tone {
    PLAIN,
    /** It reports an action, and Undo is offered beside it. */
    UNDOABLE,
    WARNING
  }

  /** A line of text. */
  public record Message(String text, Tone tone) {}

  public ReadOnlyObjectProperty<Message> message() {
    return message.getReadOnlyProperty();
  }

  public void tell(String text) {
    message.set(new Message(text, Tone.PLAIN));
  }

  public void report(String text) {
    message.set(new Message(text, Tone.UNDOABLE));
  }

  public void refuse(InputException problem) {
    warn(Figures.sentence(String.valueOf(problem.getMessage())));
  }

  public void warn(String text) {
    message.set(new Message(text, Tone.WARNING));
  }
}
