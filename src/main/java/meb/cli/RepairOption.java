package meb.cli;

import java.util.Iterator;
import meb.solve.Algorithm;
import meb.solve.catalogue.Catalogue;
import meb.solve.repair.Repairer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What mends a tree. */
final class RepairOption {
  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description =
          "The repair: one of ${COMPLETION-CANDIDATES} (default: cip). exact finds and proves the"
              + " best repair; auto searches for it.")
  private @Nullable String name;

  /** Lets the help list them. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Repairer.algorithms().stream().map(Algorithm::name).iterator();
    }
  }

  Repairer repairer() {
    return repairerOr(Catalogue.CIP);
  }

  Repairer repairerOr(Algorithm usual) {
    return Repairer.of(name == null ? usual : Catalogue.named(name));
  }
}
