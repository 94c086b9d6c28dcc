package meb.io;

import java.util.Optional;
import meb.model.Event;
import meb.model.Network;
import meb.model.Radio;
import meb.variant.ProblemText;

/** An energy from elsewhere that a tree can be held against. No solver reads it. */
public record KnownEnergy(String label, double energy) {
  /** The bundled or published energy, as long as the problem is still the one it belongs to. */
  public static Optional<KnownEnergy> of(Document document) {
    boolean edited =
        document.events().stream().anyMatch(event -> event.kind() == Event.Kind.CHANGE);
    return of(document.network(), edited);
  }

  /** For a network as it was read. */
  public static Optional<KnownEnergy> of(Network network) {
    return of(network, false);
  }

  private static Optional<KnownEnergy> of(Network network, boolean edited) {
    return Bundled.matching(network)
        .map(entry -> new KnownEnergy(entry.proved() ? "Optimum" : "Best known", entry.best()))
        .or(
            () ->
                Published.find(network.name())
                    .filter(entry -> !edited && isPlain(network))
                    .filter(
                        entry ->
                            entry.nodes() == network.size()
                                && entry.nodes() == network.livingCount())
                    .map(entry -> new KnownEnergy("Published", entry.energy())));
  }

  private static boolean isPlain(Network network) {
    return network.alpha() == Radio.PLAIN.alpha()
        && ProblemText.variants(network).isEmpty()
        && network.table().isEmpty()
        && !network.hasHeights();
  }
}
