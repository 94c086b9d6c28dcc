package meb.variant;

import java.util.Optional;
import meb.model.Network;
import meb.text.Figures;

/** Nodes with a range of their own, which each of them saves. */
final class OwnRanges implements Variant {
  @Override
  public Optional<String> words(Network network) {
    long count = network.nodes().stream().filter(node -> node.range().isPresent()).count();
    return count == 0 ? Optional.empty() : Optional.of(Figures.count(count, "own range"));
  }
}
