package meb.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import meb.testing.Networks;
import org.junit.jupiter.api.Test;

class NodeRemovalTest {
  private final Network table =
      Networks.at(0, 0, 1, 0, 2, 0)
          .withSource(2)
          .withRadio(Radio.PLAIN.withRelayCost(10))
          .withTable(
              new LinkTable(
                  LinkTable.Meaning.COSTS, new double[][] {{0, 1, 2}, {3, 0, 4}, {5, 6, 0}}));

  @Test
  void theOthersKeepTheirIdsAndCostsAndTheSourceStaysTheSource() {
    Network smaller = table.without(Set.of(1));
    assertThat(smaller.nodes()).extracting(Node::id).containsExactly("0", "2");
    assertThat(smaller.source()).isEqualTo(1);
    assertThat(smaller.cost(0, 1)).isEqualTo(12);
    assertThat(smaller.cost(1, 0)).isEqualTo(15);
  }

  @Test
  void theSourceCannotGo() {
    assertThatThrownBy(() -> table.without(Set.of(2))).hasMessageContaining("is the source");
  }
}
