package meb.solve;

import static meb.testing.Trees.assertSameEnergy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.model.Network;
import meb.solve.catalogue.Catalogue;
import meb.testing.Networks;
import meb.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueTest {
  @ParameterizedTest
  @ValueSource(strings = {"mst", "spt", "bip", "abc", "gpbe", "cip"})
  void aHeuristicEqualsTheReferenceOnAllNinetyNetworks(String name) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(Path.of("instances/reference.csv")).stream()
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    assertThat(rows).hasSize(91);
    for (List<String> row : rows.subList(1, rows.size())) {
      assertSameEnergy(
          energy(name, Networks.instance(row.get(0))),
          Double.parseDouble(row.get(rows.get(0).indexOf(name))));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sweep", "ewma", "shrink", "intensified"})
  void anImproverGainsOnAverage(String name) {
    double ratios = 0;
    for (Reference reference : Reference.ofSize(100)) {
      Network network = Networks.instance(reference.name());
      ratios += energy("mst+" + name, network) / energy("mst", network) / 30;
    }
    assertThat(ratios).isLessThan(0.97);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pso-plain", "els", "hga", "aco"})
  void aRivalSolvesTheSmallNetworks(String name) {
    for (Reference reference : Reference.ofSize(20)) {
      Budget budget = Budget.UNLIMITED.withIterations(1_000).withTarget(reference.best());
      assertThat(
              Run.solve(Catalogue.named(name), Networks.instance(reference.name()), 1, budget)
                  .tree()
                  .energy())
          .isLessThan(1.01 * reference.best());
    }
  }

  @Test
  void cipWaitsForItsOwnChildButCipPlusDoesNot() {
    // 1 has the child 2 beside it; 3 is dearer to reach than 1, and nobody outside is nearer to it.
    BroadcastTree damaged =
        BroadcastTree.of(Networks.at(0, 0, 3, 0, 4, 0, -4, 0), new int[] {-1, -1, 1, -1});
    assertThat(Repair.of(damaged, Catalogue.CIP, 1).links().get(0)).isEqualTo(new Link(0, 3));
    assertThat(Repair.of(damaged, Catalogue.named("cip-plus"), 1).links().get(0))
        .isEqualTo(new Link(0, 1));
  }

  @Test
  void onlyImproversCanBeChained() {
    assertThatThrownBy(() -> Catalogue.named("bip+pso")).hasMessageContaining("bip+intensified");
    assertThatThrownBy(() -> Catalogue.named("pso+sweep")).hasMessageContaining("is no chain");
  }

  /** The budget must not cut short an algorithm that ends by itself. */
  private static double energy(String algorithm, Network network) {
    return Run.solve(Catalogue.named(algorithm), network, 1, Budget.UNLIMITED.withIterations(1))
        .tree()
        .energy();
  }
}
