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
import meb.text.Figures;
import meb.variant.Setting;
import meb.variant.Variants;

/**
 * How to read a network, and what turns it into another problem. A part that is empty stays as the
 * network has it.
 *
 * @param receivers ids; an empty list for everyone
 * @param further every other setting, such as {@code radio}, in the order in which they apply
 */
public record Problem(
    Reading reading,
    Optional<Double> alpha,
    Optional<String> source,
    Optional<Double> maxRange,
    Optional<Double> relayCost,
    Optional<List<String>> receivers,
    List<Option> further) {

  public static final Problem AS_GIVEN = parse("");

  /**
   * A setting as on the command line, without the dashes: {@code new Option("radio", "cc2420")}.
   */
  public record Option(String name, String value) {
    public Option {
      if (furtherSettings().noneMatch(setting -> nameOf(setting).equals(name))) {
        throw new InputException(
            "there is no further setting '" + Figures.shortened(name, 30) + "'");
      }
    }
  }

  public Problem {
    List<Option> given = further;
    further = furtherSettings().flatMap(setting -> optionsFor(setting, given)).toList();
  }

  public Problem(
      Reading reading,
      Optional<Double> alpha,
      Optional<String> source,
      Optional<Double> maxRange,
      Optional<Double> relayCost,
      Optional<List<String>> receivers) {
    this(reading, alpha, source, maxRange, relayCost, receivers, List.of());
  }

  private static Stream<Setting<?>> furtherSettings() {
    return Variants.further().stream();
  }

  private static Stream<Option> optionsFor(Setting<?> setting, List<Option> options) {
    return options.stream().filter(option -> option.name.equals(nameOf(setting)));
  }

  private static String nameOf(Setting<?> setting) {
    return setting.description().name();
  }

  private static <T> Option optionOf(Setting<T> setting, Network network) {
    return new Option(nameOf(setting), setting.format(setting.of(network)));
  }

  public Problem withFurther(List<Option> options) {
    return new Problem(reading, alpha, source, maxRange, relayCost, receivers, options);
  }

  /** All that makes this network's problem, other than its nodes. */
  public static Problem of(Network network, Reading reading) {
    return new Problem(
        reading,
        Optional.of(Variants.ALPHA.of(network)),
        Optional.of(Variants.SOURCE.of(network)),
        Optional.of(Variants.MAX_RANGE.of(network)),
        Optional.of(Variants.RELAY_COST.of(network)),
        Optional.of(Variants.RECEIVERS.of(network)),
        furtherSettings()
            .map(setting -> optionOf(setting, network))
            .filter(option -> !option.value.isEmpty())
            .toList());
  }

  /** Opens a file or a bundled network, and poses this problem on it. */
  public Content.Unsolved open(String fileOrName) {
    Content content = Inputs.open(fileOrName, reading);
    return new Content.Unsolved(applyTo(content.network()), content.notes());
  }

  public Network applyTo(Network network) {
    Network posed =
        reading.flat() ? network.withEachNode(node -> network.node(node).withHeight(0)) : network;
    // These come first: the scale is for the file's lengths, and a range that is given is in
    // metres.
    for (Setting<?> setting : furtherSettings().toList()) {
      for (Option option : optionsFor(setting, further).toList()) {
        posed = setting.withText(option.value, posed);
      }
    }
    posed = with(Variants.ALPHA, alpha, posed);
    posed = with(Variants.SOURCE, source, posed);
    posed = with(Variants.MAX_RANGE, maxRange, posed);
    posed = with(Variants.RELAY_COST, relayCost, posed);
    return with(Variants.RECEIVERS, receivers, posed);
  }

  private static <T> Network with(Setting<T> setting, Optional<T> value, Network network) {
    return value.map(given -> setting.with(given, network)).orElse(network);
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
            further.stream()
                .map(option -> option.name + "=" + encode(option.value))
                .reduce((a, b) -> a + " " + b),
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
                      .toList()),
          furtherSettings()
              .map(Problem::nameOf)
              .flatMap(
                  name -> part(text, name).map(value -> new Option(name, decode(value))).stream())
              .toList());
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
