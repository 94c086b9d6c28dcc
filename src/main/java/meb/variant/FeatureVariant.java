package meb.variant;

import java.util.Optional;
import meb.model.Change;
import meb.model.Feature;
import meb.model.Network;
import meb.radio.Features;

/** A variant that is one {@link Feature}. A document that has it is of format 2. */
abstract class FeatureVariant<F extends Feature> implements Variant {
  private final Class<F> kind;

  FeatureVariant(Class<F> kind) {
    this.kind = kind;
  }

  abstract Record savedForm(F feature);

  abstract Optional<F> read(SavedFields fields);

  Optional<F> in(Network network) {
    return network.feature(kind);
  }

  Change.SetFeatures set(Optional<F> feature, Network network) {
    return Features.set(network, kind, feature);
  }

  @Override
  public Optional<String> words(Network network) {
    return Optional.empty();
  }

  @Override
  public Optional<Record> saved(Network network) {
    return in(network).map(this::savedForm);
  }

  @Override
  public Network restored(Network network, SavedFields fields) {
    return read(fields).map(network::withFeature).orElse(network);
  }

  @Override
  public int formatVersion(Network network) {
    return in(network).isPresent() ? 2 : 1;
  }
}
