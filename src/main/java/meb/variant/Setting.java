package meb.variant;

import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Network;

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

  default Network with(T value, Network network) {
    return changeTo(value, network).applyTo(BroadcastTree.bare(network)).network();
  }
}
