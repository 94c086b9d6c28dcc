package meb.solve;

import static meb.testing.Trees.assertSameEnergy;

import java.util.List;
import meb.solve.catalogue.Catalogue;
import meb.testing.Networks;
import meb.testing.Reference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceEnergiesTest {
  static List<Reference> small() {
    return Reference.all().stream().filter(reference -> reference.nodes() <= 50).toList();
  }

  @ParameterizedTest
  @MethodSource("small")
  void psoReachesTheOptimum(Reference reference) {
    Budget budget = Budget.UNLIMITED.withIterations(20_000).withTarget(reference.best());
    Result result = Run.solve(Catalogue.PSO, Networks.instance(reference.name()), 1, budget);
    assertSameEnergy(result.tree().energy(), reference.best());
  }
}
