package meb.variant;

import java.util.Optional;
import meb.model.LinkTable;
import meb.model.Network;
import meb.model.Radio;
import meb.text.Figures;

/** The path-loss exponent. Every document has it, so it is saved with the network itself. */
final class Alpha extends RadioSetting {

  @Override
  public Description description() {
    return new Description(
        "alpha",
        "A",
        "Alpha",
        "A link costs its length to this power, from 1 to 6: 2 in free space, about 4 indoors.",
        "2");
  }

  @Override
  double of(Radio radio) {
    return radio.alpha();
  }

  @Override
  Radio with(double value, Radio radio) {
    return radio.withAlpha(value);
  }

  @Override
  public String action(Double value) {
    return "set alpha to " + Figures.plain(value);
  }

  /** None: {@link ProblemText#pricing} names it for every network. */
  @Override
  public Optional<String> words(Network network) {
    return Optional.empty();
  }

  @Override
  public boolean appliesTo(Network network) {
    return network.table().filter(table -> table.meaning() == LinkTable.Meaning.COSTS).isEmpty();
  }
}
