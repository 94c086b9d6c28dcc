package meb.radio;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The radios that come with the program. docs/radios.md cites the sources of their figures. */
public final class Transceivers {
  public static final double FREE_SPACE_AT_2400_MHZ = 40.05;
  private static final double FREE_SPACE_AT_868_MHZ = 31.22;

  public static final Transceiver CC2420 =
      new Transceiver(
          "cc2420",
          -95,
          FREE_SPACE_AT_2400_MHZ,
          3.3,
          levels(
              new double[] {-25, -15, -10, -7, -5, -3, -1, 0},
              new double[] {29.04, 32.67, 36.3, 42.24, 46.2, 50.69, 55.18, 57.42}));

  public static final Transceiver NRF52840 =
      new Transceiver(
          "nrf52840",
          -95,
          FREE_SPACE_AT_2400_MHZ,
          3,
          levels(
              new double[] {-40, -20, -16, -12, -8, -4, 0, 4},
              atThreeVolts(2.3, 2.7, 2.8, 3.0, 3.3, 3.7, 4.8, 9.6)));

  public static final Transceiver SX1272 =
      new Transceiver(
          "sx1272",
          -124,
          FREE_SPACE_AT_868_MHZ,
          3,
          levels(
              IntStream.rangeClosed(-2, 20).asDoubleStream().toArray(),
              atThreeVolts(
                  22, 22, 22, 23, 24, 24, 24, 25, 25, 25, 25, 26, 31, 32, 34, 35, 44, 82, 85, 90,
                  105, 115, 125)));

  public static final List<Transceiver> ALL = List.of(CC2420, NRF52840, SX1272);

  private Transceivers() {}

  public static Optional<Transceiver> named(String name) {
    return ALL.stream().filter(radio -> radio.name().equalsIgnoreCase(name)).findFirst();
  }

  /** The one that this is, but for its loss at 1 m. */
  public static Optional<Transceiver> matching(Transceiver radio) {
    return named(radio.name()).filter(ours -> ours.withLossAt1m(radio.lossAt1m()).equals(radio));
  }

  private static double[] atThreeVolts(double... milliamperes) {
    return Arrays.stream(milliamperes).map(current -> Math.rint(30 * current) / 10).toArray();
  }

  private static List<Transceiver.Level> levels(double[] dBm, double[] milliwatts) {
    return IntStream.range(0, dBm.length)
        .mapToObj(i -> new Transceiver.Level(dBm[i], milliwatts[i]))
        .toList();
  }
}
