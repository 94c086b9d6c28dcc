package meb.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import meb.model.Network;
import meb.model.Node;
import meb.radio.Features;

/**
 * One of the networks that come with the program.
 *
 * @param best the lowest energy known, for alpha 2 and the first node as the source
 * @param proved whether that energy is known to be the optimum
 */
public record Bundled(String name, int nodes, double best, boolean proved) {
  /** What the window opens when it is given nothing. */
  public static final String DEFAULT_NAME = "u100.07";

  private static final List<Bundled> ALL =
      Resources.table("reference.csv").stream()
          .map(
              row ->
                  new Bundled(
                      row.get("name"),
                      Integer.parseInt(row.get("nodes")),
                      Double.parseDouble(row.get("best")),
                      row.get("proved").equals("yes")))
          .toList();

  public static List<Bundled> all() {
    return ALL;
  }

  public static Optional<Bundled> find(String name) {
    return ALL.stream().filter(entry -> entry.name.equalsIgnoreCase(name)).findFirst();
  }

  /** The entry whose problem this is. A name is not enough: the whole problem must agree. */
  public static Optional<Bundled> matching(Network network) {
    // Batteries and a floor plan do not change what one broadcast costs.
    return find(network.name())
        .filter(
            entry ->
                entry
                    .load()
                    .equals(
                        Features.onlyPricing(network)
                            .withRadio(network.radio().withBattery(OptionalDouble.empty()))));
  }

  /** Its lines are plain "x y", so the start need not wait for the readers of other files. */
  public Network load() {
    List<Node> all = new ArrayList<>();
    for (String line : Resources.text(name + ".txt").strip().split("\n", -1)) {
      String[] place = line.strip().split(" ", -1);
      all.add(
          new Node(
              Integer.toString(all.size()),
              Double.parseDouble(place[0]),
              Double.parseDouble(place[1])));
    }
    return Network.of(name, all);
  }
}
