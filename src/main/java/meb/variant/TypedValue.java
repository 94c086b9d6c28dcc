package meb.variant;

import java.util.OptionalDouble;
import meb.model.InputException;
import meb.text.Figures;
import meb.text.TypedNumber;

/** A number as it is typed into a setting, with or without its unit. */
final class TypedValue {
  private TypedValue() {}

  /** Empty for a blank text. */
  static OptionalDouble parse(String text, String what, String unit) {
    if (text.isBlank()) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        TypedNumber.parse(text.replaceFirst("(?i)\\s*" + unit + "\\s*$", ""))
            .orElseThrow(
                () ->
                    new InputException(
                        "%s must be a number of %s, not '%s'"
                            .formatted(what, unit, Figures.shortened(text, 30)))));
  }
}
