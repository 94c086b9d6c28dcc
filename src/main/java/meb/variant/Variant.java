package meb.variant;

import java.util.Optional;
import meb.model.Network;

/** One way in which a problem can differ from the paper's. {@link Variants} lists them. */
public interface Variant {
  /** A few words such as "range 12"; empty where the network is as the paper has it. */
  Optional<String> words(Network network);

  /** A record whose components become fields of the saved document, if any are needed. */
  default Optional<Record> saved(Network network) {
    return Optional.empty();
  }

  /** The network with what {@link #saved} wrote. */
  default Network restored(Network network, SavedFields fields) {
    return network;
  }

  /** The oldest format whose readers would understand what it saves of this network. */
  default int formatVersion(Network network) {
    return 1;
  }

  /** What was done to it between the two, such as "added a wall". */
  default Optional<String> difference(Network before, Network after) {
    return Optional.empty();
  }

  /** The fields of a saved document. */
  interface SavedFields {
    <R extends Record> R as(Class<R> form);
  }
}
