package meb.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TextField;
import meb.model.InputException;
import meb.solve.Parameter;
import meb.text.Decimals;
import meb.text.Figures;

/** A text field whose value follows each keystroke. While the text is wrong, it says why. */
public final class Field<T> {
  private final TextField control = new TextField();
  private final ReadOnlyObjectWrapper<T> value;
  private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");

  /** The parser refuses a text with an {@link InputException}; it must accept the initial one. */
  public Field(String initial, Function<String, T> parser) {
    value = new ReadOnlyObjectWrapper<>(parser.apply(initial));
    control.setText(initial);
    control.setPrefColumnCount(8);
    control
        .textProperty()
        .addListener(
            (text, before, now) -> {
              try {
                value.set(parser.apply(now.strip()));
                problem.set("");
              } catch (InputException e) {
                problem.set(Figures.sentence(String.valueOf(e.getMessage())));
              }
              control.pseudoClassStateChanged(Styles.STATE_DANGER, !problem.get().isEmpty());
            });
  }

  public static Field<Double> number(Parameter parameter, double initial) {
    return new Field<>(
        Figures.plain(initial),
        text ->
            parameter.check(Decimals.parse(ungrouped(text, parameter.whole())).orElse(Double.NaN)));
  }

  /** In a whole number, "1,000" and "1.000" can only mean a thousand. */
  private static String ungrouped(String text, boolean whole) {
    return whole && text.matches("\\d{1,3}([., ]\\d{3})+") ? text.replaceAll("\\D", "") : text;
  }

  public static Field<Long> seed(long initial) {
    return new Field<>(
        Long.toString(initial),
        text -> {
          try {
            return Long.valueOf(text);
          } catch (NumberFormatException e) {
            throw new InputException("the seed must be a whole number", e);
          }
        });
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
}
