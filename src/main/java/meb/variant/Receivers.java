package meb.variant;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import meb.model.Change;
import meb.model.Network;
import meb.model.Node;
import meb.text.Figures;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A multicast: the ids of the nodes that must be reached, or none for all. Each node saves its
 * part.
 */
final class Receivers implements Setting<List<String>> {
  @Override
  public Description description() {
    return new Description(
        "receivers",
        "IDS",
        "Receivers",
        "The ids, with commas, of the only nodes that must be reached; the others may relay.",
        "everyone");
  }

  @Override
  public List<String> of(Network network) {
    return network.nodes().stream()
        .filter(node -> network.isMulticast() && node.receiver())
        .map(Node::id)
        .toList();
  }

  @Override
  public Change changeTo(List<String> ids, Network network) {
    return new Change.SetReceivers(ids.stream().map(network::indexOf).collect(Collectors.toSet()));
  }

  @Override
  public String action(List<String> ids) {
    return ids.isEmpty()
        ? "made everyone a receiver"
        : "chose " + Figures.count(ids.size(), "receiver");
  }

  /** An id that holds a comma stands in quotes, as in CSV. */
  @Override
  public List<String> parse(String text) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setIgnoreSurroundingSpaces(true)
            .setLenientEof(true)
            .setTrailingData(true)
            .get();
    try (CSVParser ids = CSVParser.parse(text, format)) {
      return ids.stream().flatMap(CSVRecord::stream).filter(id -> !id.isEmpty()).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String format(List<String> ids) {
    return ids.stream().map(CSVFormat.DEFAULT::format).collect(Collectors.joining(", "));
  }

  @Override
  public Optional<String> words(Network network) {
    return Optional.of(network)
        .filter(Network::isMulticast)
        .map(
            multicast -> multicast.living().filter(node -> multicast.node(node).receiver()).count())
        .map(count -> Figures.count(count, "receiver"));
  }
}
