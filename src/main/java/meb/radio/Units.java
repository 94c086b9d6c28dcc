package meb.radio;

import meb.model.Network;
import meb.text.Figures;

/** With a real radio, lengths are metres and energies milliwatts; else both are bare numbers. */
public record Units(String ofEnergy, String ofLength) {
  public static final Units NONE = new Units("", "");

  public static Units of(Network network) {
    if (network.feature(MeasuredLinks.class).isPresent()) {
      return new Units("mW", "");
    }
    return Transceiver.of(network).isPresent() ? new Units("mW", "m") : NONE;
  }

  /** "158.8 mW". */
  public String energy(double value) {
    return energy(Figures.energy(value));
  }

  public String energy(String figure) {
    return ofEnergy.isEmpty() ? figure : figure + " " + ofEnergy;
  }

  /** "12.5 m". */
  public String length(double value) {
    return length(Figures.energy(value));
  }

  public String length(String figure) {
    return ofLength.isEmpty() ? figure : figure + " " + ofLength;
  }

  /** "Energy (mW)", for an axis or a column. */
  public String energyTitle(String title) {
    return ofEnergy.isEmpty() ? title : title + " (" + ofEnergy + ")";
  }

  public String lengthTitle(String title) {
    return ofLength.isEmpty() ? title : title + " (" + ofLength + ")";
  }
}
