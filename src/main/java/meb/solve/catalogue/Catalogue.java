package meb.solve.catalogue;

import static meb.solve.Algorithm.Kind.CHAIN;
import static meb.solve.Algorithm.Kind.CONSTRUCTIVE;
import static meb.solve.Algorithm.Kind.IMPROVER;
import static meb.solve.Algorithm.Kind.SEARCH;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import meb.model.InputException;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Job;
import meb.solve.Solver;
import meb.solve.aco.Aco;
import meb.solve.auto.Auto;
import meb.solve.construct.Construction;
import meb.solve.els.Els;
import meb.solve.exact.Exact;
import meb.solve.hga.Hga;
import meb.solve.improve.Chain;
import meb.solve.improve.Improver;
import meb.solve.pso.ParticleSwarm;
import meb.solve.search.NeighbourTable;

/** Every algorithm. One that is listed here appears in the window, the commands and the tests. */
public final class Catalogue {
  private static final String PAPER = "Hsiao, Chiang and Fu 2013";
  private static final String CLASSIC = "after Wieselthier, Nguyen and Ephremides 2000";
  private static final String OURS = "our own";
  private static final int ANY = Network.MAX_NODES;
  private static final int TABLE = NeighbourTable.MAX_NODES;

  /** Above this a rival would need seconds for a single step. */
  private static final int RIVAL = 1_000;

  public static final Algorithm PSO =
      new Algorithm(
          "pso",
          "PSO",
          "The paper's particle swarm over power degrees",
          PAPER,
          SEARCH,
          TABLE,
          ParticleSwarm.PARAMETERS,
          ParticleSwarm::intensified);
  public static final Algorithm AUTO =
      new Algorithm(
          "auto",
          "Auto",
          "Our fastest search, for networks of any size",
          OURS,
          SEARCH,
          ANY,
          List.of(),
          Auto::start);
  public static final Algorithm EXACT =
      new Algorithm(
          "exact",
          "Exact",
          "Branch and bound, which raises a lower bound until it proves the best tree optimal",
          OURS,
          SEARCH,
          Exact.MAX_NODES,
          List.of(),
          Exact::new);
  public static final Algorithm CIP =
      constructive(
          "CIP",
          "Like BIP, but a node waits while someone still cut off could reach it for less",
          PAPER,
          ANY,
          Construction::cip);
  public static final Algorithm BIP =
      constructive(
          "BIP",
          "Always adds the link that needs the least extra power",
          CLASSIC,
          ANY,
          Construction::bip);

  private static final List<Algorithm> ALL =
      List.of(
          PSO,
          AUTO,
          EXACT,
          new Algorithm(
              "pso-plain",
              "PSO plain",
              "PSO with the ordinary r-shrink",
              PAPER,
              SEARCH,
              TABLE,
              ParticleSwarm.PARAMETERS,
              ParticleSwarm::plain),
          new Algorithm(
              "els",
              "ELS",
              "One parent and many mutants, mutated less and less",
              "after Wolf and Merz 2008",
              SEARCH,
              RIVAL,
              Els.PARAMETERS,
              Els::new),
          new Algorithm(
              "hga",
              "HGA",
              "A genetic algorithm on the order in which nodes join",
              "after Singh and Bhukya 2011",
              SEARCH,
              RIVAL,
              Hga.PARAMETERS,
              Hga::new),
          new Algorithm(
              "aco",
              "ACO",
              "Ants that grow trees along links with pheromone",
              "after Hernandez and Blum 2009",
              SEARCH,
              RIVAL,
              Aco.PARAMETERS,
              Aco::new),
          CIP,
          constructive(
              "CIP plus",
              "Like CIP, but a node does not wait for its own descendants",
              OURS,
              ANY,
              Construction::cipPlus),
          BIP,
          constructive(
              "ABC",
              "Takes the nearest node, from whoever needs the least extra power",
              "after Klasing and others 2004",
              ANY,
              Construction::abc),
          constructive(
              "GPBE",
              "Widens the disc that covers new nodes for the least power each",
              "after Kang and Poovendran 2003",
              RIVAL,
              Construction::gpbe),
          constructive("MST", "Always adds the shortest link", CLASSIC, ANY, Construction::mst),
          constructive(
              "SPT",
              "Reaches each node by its cheapest path from the source",
              CLASSIC,
              ANY,
              Construction::spt),
          improver(
              "Sweep",
              "Transmitters adopt the nodes that hear them anyway",
              CLASSIC,
              Improver::sweep),
          improver(
              "EWMA",
              "Raises a transmitter where that silences others worth more",
              "after Cagalj, Hubaux and Enz 2002",
              Improver::ewma),
          improver(
              "Shrink",
              "r-shrink: a node gives its farthest children away where that saves energy",
              "after Das and others 2003",
              Improver::shrink),
          improver(
              "Intensified",
              "r-shrink that prefers the shallowest of the free parents",
              PAPER,
              Improver::intensified));

  private Catalogue() {}

  private static Algorithm constructive(
      String label, String summary, String source, int maxNodes, Function<Job, Solver> factory) {
    return new Algorithm(
        nameFor(label), label, summary, source, CONSTRUCTIVE, maxNodes, List.of(), factory);
  }

  private static Algorithm improver(
      String label, String summary, String source, Function<Job, Solver> factory) {
    return new Algorithm(
        nameFor(label), label, summary, source, IMPROVER, TABLE, List.of(), factory);
  }

  private static String nameFor(String label) {
    return label.toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  public static List<Algorithm> all() {
    return ALL;
  }

  /** The algorithms that can mend a tree. */
  public static List<Algorithm> repairs() {
    return ofKind(CONSTRUCTIVE);
  }

  public static List<Algorithm> ofKind(Algorithm.Kind kind) {
    return ALL.stream().filter(algorithm -> algorithm.kind() == kind).toList();
  }

  /** Like {@link #named}, but empty for a name that means nothing here. */
  public static Optional<Algorithm> find(String name) {
    try {
      return Optional.of(named(name));
    } catch (InputException unknown) {
      return Optional.empty();
    }
  }

  /** An algorithm, or a chain such as bip+intensified; else an {@link InputException}. */
  public static Algorithm named(String name) {
    List<Algorithm> links = Stream.of(name.split("\\+", -1)).map(Catalogue::single).toList();
    if (links.size() == 1) {
      return links.get(0);
    }
    if (links.get(0).kind() == SEARCH
        || links.stream().skip(1).anyMatch(link -> link.kind() != IMPROVER)) {
      throw new InputException(
          name
              + " is no chain: one is a constructive algorithm followed by improvers, such as"
              + " bip+intensified");
    }
    return new Algorithm(
        join(links, Algorithm::name, "+"),
        join(links, Algorithm::label, " + "),
        join(links, Algorithm::label, ", then "),
        join(links, Algorithm::source, "; "),
        CHAIN,
        links.stream().mapToInt(Algorithm::maxNodes).min().orElseThrow(),
        List.of(),
        job -> new Chain(links, job));
  }

  private static Algorithm single(String name) {
    return ALL.stream()
        .filter(algorithm -> algorithm.name().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no algorithm called "
                        + name
                        + "; choose from "
                        + join(ALL, Algorithm::name, ", ")));
  }

  private static String join(
      List<Algorithm> algorithms, Function<Algorithm, String> part, String separator) {
    return algorithms.stream().map(part).collect(Collectors.joining(separator));
  }
}
