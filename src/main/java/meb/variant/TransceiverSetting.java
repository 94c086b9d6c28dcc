package meb.variant;

import java.util.Optional;
import java.util.stream.Collectors;
import meb.io.site.RadioJson;
import meb.io.site.SmallFile;
import meb.io.text.Text;
import meb.model.Change;
import meb.model.InputException;
import meb.model.Network;
import meb.radio.BatteryCharge;
import meb.radio.Margin;
import meb.radio.MeasuredLinks;
import meb.radio.Transceiver;
import meb.radio.Transceivers;
import meb.text.Figures;
import org.jspecify.annotations.Nullable;

/** A radio with power levels: one of ours by name, the name of a JSON file, or the JSON itself. */
final class TransceiverSetting extends FeatureVariant<Transceiver>
    implements Setting<Optional<Transceiver>> {
  private record Saved(@Nullable RadioJson radio) {}

  TransceiverSetting() {
    super(Transceiver.class);
  }

  @Override
  public Description description() {
    return new Description(
        "radio",
        "RADIO",
        "Radio",
        "A real radio: "
            + names()
            + " or a JSON file. Lengths are then metres, and energies milliwatts.",
        "none");
  }

  private static String names() {
    return Transceivers.ALL.stream().map(Transceiver::name).collect(Collectors.joining(", "));
  }

  @Override
  public boolean appliesTo(Network network) {
    return Variants.ALPHA.appliesTo(network) || network.feature(MeasuredLinks.class).isPresent();
  }

  @Override
  public Optional<Transceiver> of(Network network) {
    return in(network);
  }

  /** What only a radio gives a meaning goes with it. */
  @Override
  public Change changeTo(Optional<Transceiver> radio, Network network) {
    boolean measured = network.feature(MeasuredLinks.class).isPresent();
    return new Change.SetFeatures(
        set(radio, network).features().stream()
            .filter(
                feature ->
                    radio.isPresent()
                        || !(feature instanceof BatteryCharge
                            || (feature instanceof Margin && !measured)))
            .toList());
  }

  @Override
  public Optional<Transceiver> parse(String text) {
    String given = text.strip();
    if (given.isEmpty() || given.equalsIgnoreCase("none")) {
      return Optional.empty();
    }
    if (given.startsWith("{")) {
      return Optional.of(RadioJson.parse(Text.of(given)));
    }
    if (Transceivers.named(given).isEmpty() && !SmallFile.exists(text)) {
      throw new InputException(
          "the radio '%s' is none of %s, and no file has that name"
              .formatted(Figures.shortened(given, 80), names()));
    }
    return Transceivers.named(given).or(() -> Optional.of(RadioJson.read(text)));
  }

  @Override
  public String format(Optional<Transceiver> value) {
    return value
        .map(radio -> Transceivers.ALL.contains(radio) ? radio.name() : RadioJson.of(radio).text())
        .orElse("");
  }

  /** A radio is small enough to be kept whole. */
  @Override
  public String portable(String text) {
    return format(parse(text));
  }

  @Override
  public String action(Optional<Transceiver> value) {
    return value.map(radio -> "set the radio to " + name(radio)).orElse("removed the radio");
  }

  @Override
  public Optional<String> difference(Network before, Network after) {
    boolean same =
        in(before)
            .map(radio -> radio.withLossAt1m(0))
            .equals(in(after).map(radio -> radio.withLossAt1m(0)));
    return same ? Optional.empty() : Optional.of(action(in(after)));
  }

  @Override
  public Optional<String> words(Network network) {
    return in(network).map(radio -> "radio " + name(radio));
  }

  private static String name(Transceiver radio) {
    return Figures.shortened(radio.name(), 24);
  }

  @Override
  Record savedForm(Transceiver radio) {
    return new Saved(RadioJson.of(radio));
  }

  @Override
  Optional<Transceiver> read(SavedFields fields) {
    return Optional.ofNullable(fields.as(Saved.class).radio).map(RadioJson::toRadio);
  }
}
