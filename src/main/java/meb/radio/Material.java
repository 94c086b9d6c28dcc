package meb.radio;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import meb.model.InputException;
import meb.text.Figures;
import meb.text.TypedNumber;

/** Usual losses of walls; those of the light and the heavy wall are from COST 231. */
public enum Material {
  GLASS(3),
  LIGHT(3.4),
  HEAVY(6.9),
  CONCRETE(12);

  private final double loss;

  Material(double loss) {
    this.loss = loss;
  }

  public double loss() {
    return loss;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Takes "light" and "Light wall" alike. */
  public static Optional<Material> named(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT).replaceFirst("[ _-]?wall$", "");
    return Stream.of(values()).filter(material -> material.word().equals(word)).findFirst();
  }

  /** The loss that a number of dB or a material's name stands for. */
  public static double lossOf(String text) {
    return named(text)
        .map(Material::loss)
        .orElseGet(
            () ->
                TypedNumber.parse(text.replaceFirst("(?i)\\s*dB\\s*$", ""))
                    .orElseThrow(
                        () ->
                            new InputException(
                                "a wall's loss is a number of dB, or glass, light, heavy or"
                                    + " concrete, not '"
                                    + Figures.shortened(text, 30)
                                    + "'")));
  }
}
