package meb.radio;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import meb.model.Bounds;
import meb.model.Change;
import meb.model.Feature;
import meb.model.Network;

/** Adding and removing a network's features. */
public final class Features {
  private Features() {}

  /** The change after which the network has this feature of the kind, or none. */
  public static <F extends Feature> Change.SetFeatures set(
      Network network, Class<F> kind, Optional<F> feature) {
    return new Change.SetFeatures(
        Stream.concat(
                network.features().stream().filter(old -> !kind.isInstance(old)), feature.stream())
            .toList());
  }

  /** Around the nodes, the walls and the floor plan. */
  public static Bounds extent(Network network) {
    return Stream.concat(
            network
                .feature(Walls.class)
                .filter(walls -> !walls.all().isEmpty())
                .map(Walls::bounds)
                .stream(),
            FloorPlan.of(network).map(FloorPlan::bounds).stream())
        .reduce(
            network.bounds(),
            (a, b) ->
                new Bounds(
                    Math.min(a.minX(), b.minX()),
                    Math.min(a.minY(), b.minY()),
                    Math.max(a.maxX(), b.maxX()),
                    Math.max(a.maxY(), b.maxY())));
  }

  /** The network without those that have no say in its costs, such as a floor plan. */
  public static Network onlyPricing(Network network) {
    List<Feature> pricing =
        network.features().stream()
            .filter(
                feature ->
                    feature instanceof MeasuredLinks || feature.effectOn(network).isPresent())
            .toList();
    return pricing.size() == network.features().size() ? network : network.withFeatures(pricing);
  }
}
