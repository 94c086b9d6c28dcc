package meb.solve.catalogue;

import static meb.solve.Algorithm.Kind.CONSTRUCTIVE;
import static meb.solve.Algorithm.Kind.SEARCH;

import java.util.List;
import java.util.Optional;
import meb.model.InputException;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.auto.Auto;
import meb.solve.construct.Construction;
import meb.solve.exact.Exact;
import meb.solve.kernel.NeighbourTable;
import meb.solve.pso.Swarm;

/** Every algorithm. One that is listed here appears in the window, the commands and the tests. */
public final class Catalogue {
  public static final Algorithm PSO =
      new Algorithm(
          "pso",
          "PSO",
          "The paper's particle swarm over power degrees",
          SEARCH,
          NeighbourTable.MAX_NODES,
          Swarm.PARAMETERS,
          Swarm::new);

  public static final Algorithm CIP =
      new Algorithm(
          "cip",
          "CIP",
          "Like BIP, but a node waits while someone still cut off could reach it for less",
          CONSTRUCTIVE,
          Network.MAX_NODES,
          List.of(),
          Construction::cip);

  public static final Algorithm BIP =
      new Algorithm(
          "bip",
          "BIP",
          "Always adds the link that needs the least extra power",
          CONSTRUCTIVE,
          Network.MAX_NODES,
          List.of(),
          Construction::bip);

  public static final Algorithm AUTO =
      new Algorithm(
          "auto",
          "Auto",
          "Our own fastest search, for networks of any size",
          SEARCH,
          Network.MAX_NODES,
          List.of(),
          Auto::start);

  public static final Algorithm EXACT =
      new Algorithm(
          "exact",
          "Exact",
          "Branch and bound, which raises a lower bound until it proves the best tree optimal",
          SEARCH,
          Exact.MAX_NODES,
          List.of(),
          Exact::new);

  private static final List<Algorithm> ALL = List.of(PSO, AUTO, EXACT, CIP, BIP);

  private Catalogue() {}

  public static List<Algorithm> all() {
    return ALL;
  }

  /** The algorithms that can mend a tree. */
  public static List<Algorithm> repairs() {
    return ALL.stream().filter(algorithm -> algorithm.kind() == CONSTRUCTIVE).toList();
  }

  public static Optional<Algorithm> find(String name) {
    return ALL.stream().filter(algorithm -> algorithm.name().equalsIgnoreCase(name)).findFirst();
  }

  /** The algorithm of that name; an {@link InputException} that lists them if there is none. */
  public static Algorithm named(String name) {
    String names = String.join(", ", ALL.stream().map(Algorithm::name).toList());
    return find(name)
        .orElseThrow(
            () ->
                new InputException(
                    "there is no algorithm called " + name + "; choose from " + names));
  }
}
