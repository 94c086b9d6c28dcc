package meb.variant;

import java.util.Optional;
import meb.model.Change;
import meb.model.Network;
import meb.text.Figures;

/**
 * Turns the network's lengths into metres. One unit is then 1 m, so nothing remains to be saved.
 */
final class ScaleSetting implements Setting<Double> {
  @Override
  public Description description() {
    return new Description(
        "scale",
        "METRES",
        "Metres per unit",
        "How many metres one unit is. Positions, ranges and walls are multiplied by it.",
        "1");
  }

  @Override
  public boolean appliesTo(Network network) {
    return Variants.ALPHA.appliesTo(network);
  }

  @Override
  public Double of(Network network) {
    return 1.0;
  }

  @Override
  public Change changeTo(Double metres, Network network) {
    return new Change.Scale(metres);
  }

  @Override
  public String action(Double metres) {
    return "multiplied all lengths by " + Figures.energy(metres);
  }

  @Override
  public Double parse(String text) {
    return new Change.Scale(TypedValue.parse(text, "the scale", "m").orElse(1)).factor();
  }

  @Override
  public String format(Double metres) {
    return metres == 1 ? "" : Figures.plain(metres);
  }

  @Override
  public Optional<String> words(Network network) {
    return Optional.empty();
  }

  @Override
  public Optional<String> wordsOfText(String text) {
    return Optional.of("scale " + Figures.plain(parse(text)));
  }
}
