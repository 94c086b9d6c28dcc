package meb.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import meb.model.InputException;
import meb.model.Network;
import meb.text.Figures;

/** What turns a network into another problem. A part that is empty stays as the network has it. */
public record Problem(Optional<Double> alpha, Optional<String> source) {
  public static final Problem AS_GIVEN = new Problem(Optional.empty(), Optional.empty());

  public static Problem of(Network network) {
    return new Problem(
        Optional.of(network.alpha()), Optional.of(network.node(network.source()).id()));
  }

  public Network applyTo(Network network) {
    Network priced = alpha.map(network::withAlpha).orElse(network);
    return source.map(id -> priced.withSource(priced.indexOf(id))).orElse(priced);
  }

  /** One line such as "alpha=2 source=0", with ids encoded as in a URL. */
  public String text() {
    return Stream.of(
            alpha.map(value -> "alpha=" + Figures.plain(value)),
            source.map(id -> "source=" + URLEncoder.encode(id, UTF_8)))
        .flatMap(Optional::stream)
        .collect(Collectors.joining(" "));
  }

  /** Reads what {@link #text} wrote. */
  public static Problem parse(String text) {
    try {
      return new Problem(
          part(text, "alpha").map(Double::valueOf),
          part(text, "source").map(id -> URLDecoder.decode(id, UTF_8)));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "the problem '" + Figures.shortened(text, 60) + "' cannot be read", e);
    }
  }

  private static Optional<String> part(String text, String name) {
    return Stream.of(text.split(" ", -1))
        .filter(part -> part.startsWith(name + "="))
        .map(part -> part.substring(name.length() + 1))
        .findFirst();
  }
}
