package meb.cli;

import meb.solve.Algorithm;
import meb.solve.Repair;
import meb.solve.catalogue.Catalogue;
import picocli.CommandLine.Option;

/** Which rule mends a tree. */
final class RepairOption {
  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      completionCandidates = AlgorithmNames.Repairs.class,
      description = "The repair: one of ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  private String name = Catalogue.CIP.name();

  Algorithm algorithm() {
    Algorithm algorithm = Catalogue.named(name);
    Repair.requireAble(algorithm);
    return algorithm;
  }
}
