package meb.ui.state;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import meb.text.Figures;

/** The speed of playing, in notches from one iteration a second to flat out. */
public final class PlaySpeed {
  private static final double[] RATES = {1, 2, 5, 10, 20, 50, 100, 300, LiveRun.FLAT_OUT};
  public static final int TOP_NOTCH = RATES.length - 1;

  private final DoubleProperty notch = new SimpleDoubleProperty(4);

  public DoubleProperty notch() {
    return notch;
  }

  public void shift(int notches) {
    notch.set(Math.max(0, Math.min(TOP_NOTCH, Math.rint(notch.get()) + notches)));
  }

  public double iterationsPerSecond() {
    return RATES[(int) Math.round(notch.get())];
  }

  public ObservableValue<String> label() {
    return notch.map(
        any ->
            iterationsPerSecond() == LiveRun.FLAT_OUT
                ? "Flat out"
                : Figures.plain(iterationsPerSecond()) + " a second");
  }
}
