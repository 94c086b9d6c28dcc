package meb.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import meb.model.InputException;
import meb.solve.Parameter;
import meb.text.Figures;
import meb.text.TypedNumber;
import org.jspecify.annotations.Nullable;

/**
 * A text field. Its value follows each keystroke, and while the text is wrong it says why. Enter or
 * leaving applies what was typed; Escape takes it back.
 */
public final class Field<T> {
  private final TextField control = new TextField();
  private final ReadOnlyObjectWrapper<T> value;
  private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
  private final ReadOnlyStringWrapper remark = new ReadOnlyStringWrapper("");
  private final Function<String, T> parser;
  private final @Nullable Function<T, String> format;
  private Consumer<T> onApply = applied -> {};
  private String appliedText;

  /** The parser refuses a text with an {@link InputException}; it must accept the initial one. */
  public Field(String initial, Function<String, T> parser) {
    this(initial, parser, null);
  }

  /** With {@code format}, it shows how it has read a number whose comma could be either kind. */
  public Field(String initial, Function<String, T> parser, @Nullable Function<T, String> format) {
    this.parser = parser;
    this.format = format;
    value = new ReadOnlyObjectWrapper<>(parser.apply(initial));
    appliedText = initial;
    control.setText(initial);
    control.setPrefColumnCount(8);
    control.textProperty().subscribe((before, now) -> read());
    control
        .focusedProperty()
        .subscribe(
            (before, focused) -> {
              if (focused) {
                appliedText = problem.get().isEmpty() ? control.getText() : appliedText;
              } else {
                apply();
              }
            });
    control.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            control.setText(appliedText);
          } else if (event.getCode() == KeyCode.ENTER) {
            apply();
          }
        });
  }

  public static Field<Double> number(Parameter parameter, double initial) {
    DoublePredicate allowed = number -> number >= parameter.min() && number <= parameter.max();
    return new Field<>(
        Figures.plain(initial),
        text ->
            parameter.check(
                (parameter.whole()
                        ? TypedNumber.parseWhole(text)
                        : TypedNumber.parse(text, allowed))
                    .orElse(Double.NaN)),
        Figures::plain);
  }

  /** From {@code least} to {@code most} percent, with or without the sign. */
  public static Field<Double> percent(String name, double initial, double least, double most) {
    Field<Double> bare =
        number(new Parameter(name, name, "", initial, least, most, false), initial);
    return new Field<>(
        Figures.plain(initial),
        text -> bare.parser.apply(text.replaceFirst("%$", "")),
        Figures::plain);
  }

  public static Field<Long> seed(long initial) {
    return new Field<>(
        Long.toString(initial),
        text ->
            TypedNumber.parseLong(text)
                .orElseThrow(() -> new InputException("the seed must be a whole number")),
        String::valueOf);
  }

  private void read() {
    String text = control.getText().strip();
    try {
      value.set(parser.apply(text));
      problem.set("");
      remark.set(
          format == null
              ? ""
              : TypedNumber.remark(text, format.apply(value.get()))
                  .map(words -> words + ".")
                  .orElse(""));
    } catch (InputException e) {
      problem.set(Figures.sentence(String.valueOf(e.getMessage())));
      remark.set("");
    }
    control.pseudoClassStateChanged(Styles.STATE_DANGER, !problem.get().isEmpty());
  }

  /** The listener hears a right value when Enter is pressed or the field is left. */
  public Field<T> onApply(Consumer<T> listener) {
    onApply = listener;
    return this;
  }

  /** Applies what has been typed, if it is right. */
  public void apply() {
    if (control.getText().equals(appliedText)) {
      return;
    }
    read();
    if (problem.get().isEmpty()) {
      if (format != null && !remark.get().isEmpty()) {
        control.setText(format.apply(value.get()));
      }
      appliedText = control.getText();
      onApply.accept(value.get());
    }
  }

  /** Shows the value that the model has now, unless that would wipe what is being typed. */
  public void show(String text) {
    boolean typing = control.isFocused() && !control.getText().equals(appliedText);
    appliedText = text;
    if (!typing && !text.equals(control.getText())) {
      control.setText(text);
    }
  }

  public TextField control() {
    return control;
  }

  /** The last value that was right. */
  public ReadOnlyObjectProperty<T> value() {
    return value.getReadOnlyProperty();
  }

  /** Why the text is wrong; empty while it is right. */
  public ReadOnlyStringProperty problem() {
    return problem.getReadOnlyProperty();
  }

  /** Such as "6,000 is read as 6000."; mostly empty. */
  public ReadOnlyStringProperty remark() {
    return remark.getReadOnlyProperty();
  }
}
