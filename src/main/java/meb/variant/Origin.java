package meb.variant;

import java.util.Optional;
import meb.model.Network;
import meb.radio.MapOrigin;
import org.jspecify.annotations.Nullable;

/** Where a network that was read from degrees lies, so that walls in degrees can join it. */
final class Origin extends FeatureVariant<MapOrigin> {
  private record Saved(@Nullable MapOrigin mapOrigin) {}

  Origin() {
    super(MapOrigin.class);
  }

  @Override
  Record savedForm(MapOrigin origin) {
    return new Saved(origin);
  }

  @Override
  Optional<MapOrigin> read(SavedFields fields) {
    return Optional.ofNullable(fields.as(Saved.class).mapOrigin);
  }

  @Override
  public int formatVersion(Network network) {
    return 1;
  }
}
