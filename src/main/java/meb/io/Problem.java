package meb.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import meb.io.format.Reading;
import meb.model.InputException;
import meb.model.Network;
import meb.model.Node;
import meb.model.Radio;
import meb.text.Figures;

/**
 * How to read a network, and what turns it into another problem. A part that is empty stays as the
 * network has it.
 *
 * @param receivers ids; an empty list for everyone
 */
public record Problem(
    Reading reading,
    Optional<Double> alpha,
    Optional<String> source,
    Optional<Double> maxRange,
    Optional<Double> relayCost,
    Optional<List<String>> receivers) {
  public static final Problem AS_GIVEN = parse("");

  /** All that makes this network's problem, other than its nodes. */
  public static Problem of(Network network, Reading reading) {
    Radio radio = network.radio();
    List<String> receivers =
        network.nodes().stream()
            .filter(node -> network.isMulticast() && node.receiver())
            .map(Node::id)
            .toList();
    return new Problem(
        reading,
        Optional.of(radio.alpha()),
        Optional.of(network.node(network.source()).id()),
        Optional.of(radio.maxRange()),
        Optional.of(radio.relayCost()),
        Optional.of(receivers));
  }

  /** Opens a file or a bundled network, and poses this problem on it. */
  public Content.Unsolved open(String fileOrName) {
    Content content = Inputs.open(fileOrName, reading);
    return new Content.Unsolved(applyTo(content.network()), content.notes());
  }

  public Network applyTo(Network network) {
    Radio radio = network.radio();
    Network priced =
        network.withRadio(
            new Radio(
                alpha.orElse(radio.alpha()),
                maxRange.orElse(radio.maxRange()),
                relayCost.orElse(radio.relayCost()),
                radio.battery()));
    Network placed =
        reading.flat() ? priced.withEachNode(node -> priced.node(node).withHeight(0)) : priced;
    Network sourced = source.map(id -> placed.withSource(placed.indexOf(id))).orElse(placed);
    return receivers
        .map(
            ids ->
                sourced.withReceivers(
                    ids.stream().map(sourced::indexOf).collect(Collectors.toSet())))
        .orElse(sourced);
  }

  /** One line such as "alpha=2 source=0", without what is usual, and encoded as in a URL. */
  public String text() {
    return Stream.of(
            alpha.map(value -> "alpha=" + Figures.plain(value)),
            source.map(id -> "source=" + encode(id)),
            maxRange.filter(Double::isFinite).map(value -> "max-range=" + Figures.plain(value)),
            relayCost.filter(value -> value > 0).map(value -> "relay-cost=" + Figures.plain(value)),
            receivers
                .filter(ids -> !ids.isEmpty())
                .map(
                    ids ->
                        ids.stream()
                            .map(Problem::encode)
                            .collect(Collectors.joining(",", "receivers=", ""))),
            Optional.of(ReadingText.of(reading)).filter(text -> !text.isEmpty()))
        .flatMap(Optional::stream)
        .collect(Collectors.joining(" "));
  }

  /** Reads what {@link #text} wrote of a network's problem; an empty text changes nothing. */
  public static Problem parse(String text) {
    Optional<String> stated = Optional.of(text).filter(given -> !given.isEmpty());
    try {
      return new Problem(
          ReadingText.parse(name -> part(text, name).map(Problem::decode)),
          part(text, "alpha").map(Double::valueOf),
          part(text, "source").map(Problem::decode),
          stated.map(
              given ->
                  part(given, "max-range").map(Double::valueOf).orElse(Double.POSITIVE_INFINITY)),
          stated.map(given -> part(given, "relay-cost").map(Double::valueOf).orElse(0.0)),
          stated.map(
              given ->
                  part(given, "receivers").stream()
                      .flatMap(ids -> Stream.of(ids.split(",", -1)))
                      .map(Problem::decode)
                      .toList()));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "the problem '" + Figures.shortened(text, 60) + "' cannot be read", e);
    }
  }

  static String encode(String text) {
    return URLEncoder.encode(text, UTF_8);
  }

  private static String decode(String text) {
    return URLDecoder.decode(text, UTF_8);
  }

  private static Optional<String> part(String text, String name) {
    return Stream.of(text.split(" ", -1))
        .filter(part -> part.startsWith(name + "="))
        .map(part -> part.substring(name.length() + 1))
        .findFirst();
  }
}
