package meb.cli;

import meb.text.Figures;
import meb.text.TypedNumber;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Lets every flag take a number as the program prints it, and says how a doubtful one was read. */
final class NumberOptions {
  private NumberOptions() {}

  static void registerIn(CommandLine commands) {
    ITypeConverter<Double> real =
        text -> {
          double value = TypedNumber.parse(text).orElseGet(() -> inJavaSyntax(text));
          if (Double.isFinite(value)) {
            remark(commands, text, Figures.plain(value));
          }
          return value;
        };
    ITypeConverter<Long> whole =
        text -> {
          long value =
              TypedNumber.parseLong(text).orElseThrow(() -> refusal(text, "a whole number"));
          remark(commands, text, Long.toString(value));
          return value;
        };
    ITypeConverter<Integer> small =
        text -> {
          long value = whole.convert(text);
          if (value != (int) value) {
            throw refusal(text, "a whole number up to 2,147,483,647");
          }
          return (int) value;
        };
    commands
        .registerConverter(Double.class, real)
        .registerConverter(double.class, real)
        .registerConverter(Long.class, whole)
        .registerConverter(long.class, whole)
        .registerConverter(Integer.class, small)
        .registerConverter(int.class, small);
  }

  /** Scripts may pass "Infinity". */
  private static double inJavaSyntax(String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw refusal(text, "a number");
    }
  }

  private static TypeConversionException refusal(String text, String wanted) {
    return new TypeConversionException("'" + Figures.shortened(text, 30) + "' is not " + wanted);
  }

  static void remark(CommandLine commands, String text, String read) {
    TypedNumber.remark(text, read).ifPresent(remark -> commands.getErr().println("meb: " + remark));
  }
}
