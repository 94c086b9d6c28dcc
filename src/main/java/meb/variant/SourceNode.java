package meb.variant;

import java.util.Optional;
import meb.model.Change;
import meb.model.Network;
import meb.text.Figures;

/** Which node broadcasts. Every document has it, so it is saved with the network itself. */
final class SourceNode implements Setting<String> {
  @Override
  public Description description() {
    return new Description(
        "source", "ID", "Source", "The id of the node that broadcasts.", "the first");
  }

  @Override
  public String of(Network network) {
    return network.node(network.source()).id();
  }

  @Override
  public Change changeTo(String id, Network network) {
    return new Change.SetSource(id.isEmpty() ? 0 : network.indexOf(id));
  }

  @Override
  public String action(String id) {
    return "set the source to " + Figures.shortened(id, 24);
  }

  @Override
  public String parse(String text) {
    return text;
  }

  @Override
  public String format(String id) {
    return id;
  }

  @Override
  public Optional<String> words(Network network) {
    return Optional.empty();
  }
}
