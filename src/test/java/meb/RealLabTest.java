package meb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import meb.io.Inputs;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import org.junit.jupiter.api.Test;

/** The Intel Berkeley Research Lab's 54 sensors. The file is not ours to bundle. */
class RealLabTest {
  private static final Path SHARED = Path.of("..", "shared");

  private static Network lab() {
    assumeTrue(Files.isDirectory(SHARED));
    return Inputs.read(SHARED.resolve("real/mote_locs.txt")).network();
  }

  @Test
  void psoReachesTheOptimum() {
    Budget budget = Budget.UNLIMITED.withIterations(5_000).withTarget(531.5);
    assertThat(Run.solve(Catalogue.PSO, lab(), 1, budget).tree().energy()).isEqualTo(531.5);
  }

  @Test
  void exactProvesIt() {
    Result result = Run.solve(Catalogue.EXACT, lab(), 1, Budget.UNLIMITED);
    assertThat(result.provedOptimal()).isTrue();
    assertThat(result.tree().energy()).isEqualTo(531.5);
  }
}
