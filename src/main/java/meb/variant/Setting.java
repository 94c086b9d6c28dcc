package meb.variant;

import java.util.Optional;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Network;
import meb.radio.Units;

/** A variant with one value that can be typed: it is a flag, and a field of the Problem panel. */
public interface Setting<T> extends Variant {
  Description description();

  /**
   * How it is presented.
   *
   * @param name the flag without its dashes, and the key in a file of runs
   * @param placeholder what stands for the value in the flag's help
   * @param whenEmpty what an empty field means
   */
  record Description(
      String name, String placeholder, String label, String help, String whenEmpty) {}

  /** Its label, with the unit if it has one. */
  default String label(Units units) {
    return description().label();
  }

  /** Whether it would make any difference to this network. */
  default boolean appliesTo(Network network) {
    return true;
  }

  T of(Network network);

  Change changeTo(T value, Network network);

  /** Such as "set the relay cost to 500". */
  String action(T value);

  /** Refuses a wrong text with an {@link InputException}. */
  T parse(String text);

  /** What {@link #parse} reads back exactly. */
  String format(T value);

  /** A typed text as a file of runs keeps it, to be parsed again from any folder. */
  default String portable(String text) {
    return text;
  }

  /** What tells runs with this text apart, where the network's own words do not. */
  default Optional<String> wordsOfText(String text) {
    return Optional.empty();
  }

  @Override
  default Optional<String> difference(Network before, Network after) {
    return of(before).equals(of(after)) ? Optional.empty() : Optional.of(action(of(after)));
  }

  default Network withText(String text, Network network) {
    return with(parse(text), network);
  }

  default Network with(T value, Network network) {
    return changeTo(value, network).applyTo(BroadcastTree.bare(network)).network();
  }
}
