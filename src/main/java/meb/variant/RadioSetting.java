package meb.variant;

import java.util.Locale;
import java.util.Optional;
import meb.model.Change;
import meb.model.InputException;
import meb.model.Network;
import meb.model.Radio;
import meb.text.Figures;
import meb.text.TypedNumber;

/** A number that all radios share. {@link Radio} says which values are allowed. */
abstract class RadioSetting implements Setting<Double> {
  abstract double of(Radio radio);

  abstract Radio with(double value, Radio radio);

  @Override
  public Double of(Network network) {
    return of(network.radio());
  }

  @Override
  public Change changeTo(Double value, Network network) {
    return new Change.SetRadio(with(value, network.radio()));
  }

  /** Whether it is the paper's value. */
  boolean isUsual(double value) {
    return value == of(Radio.PLAIN);
  }

  /** Empty where the network has the paper's value. */
  Optional<Double> unusual(Network network) {
    return Optional.of(of(network)).filter(value -> !isUsual(value));
  }

  @Override
  public Double parse(String text) {
    if (text.isBlank() || text.strip().equalsIgnoreCase(description().whenEmpty())) {
      return of(Radio.PLAIN);
    }
    double value =
        text.strip().equals("Infinity")
            ? Double.POSITIVE_INFINITY
            : TypedNumber.parse(text, this::allows)
                .orElseThrow(
                    () ->
                        new InputException(
                            description().label().toLowerCase(Locale.ROOT)
                                + " must be a number, not '"
                                + Figures.shortened(text, 30)
                                + "'"));
    return of(with(value, Radio.PLAIN));
  }

  private boolean allows(double value) {
    try {
      return of(with(value, Radio.PLAIN)) == value;
    } catch (InputException refused) {
      return false;
    }
  }

  @Override
  public String format(Double value) {
    return Double.isFinite(value) ? Figures.plain(value) : "";
  }
}
