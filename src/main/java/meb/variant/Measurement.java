package meb.variant;

import java.util.Optional;
import meb.model.Network;
import meb.radio.MeasuredLinks;
import org.jspecify.annotations.Nullable;

/** Links that were measured in dB. Without a radio their costs stand, so format 1 holds them. */
final class Measurement extends FeatureVariant<MeasuredLinks> {
  private record Saved(@Nullable Double measuredForSensitivity) {}

  Measurement() {
    super(MeasuredLinks.class);
  }

  @Override
  Record savedForm(MeasuredLinks links) {
    return new Saved(links.sensitivity());
  }

  @Override
  Optional<MeasuredLinks> read(SavedFields fields) {
    return Optional.ofNullable(fields.as(Saved.class).measuredForSensitivity)
        .map(MeasuredLinks::new);
  }

  @Override
  public int formatVersion(Network network) {
    return 1;
  }
}
