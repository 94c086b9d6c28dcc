package meb.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import meb.testing.Networks;
import org.junit.jupiter.api.Test;

class BroadcastTreeTest {
  /** The source reaches 1 and 2; 2 relays to 3. */
  private final BroadcastTree tree =
      BroadcastTree.of(Networks.at(0, 0, 1, 0, 0, 2, 0, 5), new int[] {-1, 0, 0, 2});

  @Test
  void aNodePaysOnlyForItsFarthestChild() {
    assertThat(tree.power(0)).isEqualTo(4);
    assertThat(tree.energy()).isEqualTo(4 + 9);
    assertThat(new Change.SetRadio(Radio.PLAIN.withAlpha(3)).applyTo(tree).energy())
        .isEqualTo(8 + 27);
  }

  @Test
  void thePowerDegreeLeavesTheSourceAndTheDeadOut() {
    assertThat(List.of(0, 1, 2, 3).stream().map(tree::powerDegree)).containsExactly(2, 0, 2, 0);
    assertThat(new Change.Kill(1).applyTo(tree).powerDegree(2)).isEqualTo(1);
  }

  @Test
  void aCycleIsRefused() {
    assertThatThrownBy(() -> BroadcastTree.of(tree.network(), new int[] {-1, 2, 3, 2}))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cycle through node 2");
  }

  @Test
  void killingARelayCutsItsSubtreeOffAndLowersItsParent() {
    BroadcastTree damaged = new Change.Kill(2).applyTo(tree);
    assertThat(damaged.unreached()).containsExactly(3);
    assertThat(damaged.energy()).isEqualTo(1);
  }

  @Test
  void theSourceCannotBeKilled() {
    assertThatThrownBy(() -> new Change.Kill(0).applyTo(tree)).hasMessageContaining("source");
  }

  @Test
  void aNewSourceKeepsItsSubtree() {
    BroadcastTree changed = new Change.SetSource(2).applyTo(tree);
    assertThat(changed.unreached()).containsExactly(0, 1);
    assertThat(changed.parents()).containsExactly(-1, 0, -1, 2);
  }

  @Test
  void aNewNodeNeverGetsATakenId() {
    Network network =
        Network.of(
            "ids", List.of(new Node("a", 0, 0), new Node("41", 1, 0, false), new Node("3", 2, 0)));
    assertThat(new Change.Add(5, 5).applyTo(BroadcastTree.bare(network)).network().node(3).id())
        .isEqualTo("42");
  }

  @Test
  void energiesThatWouldOverflowAreRefused() {
    assertThatThrownBy(() -> Networks.at(0, 0, 1e200, 0)).hasMessageContaining("overflow");
  }

  @Test
  void aSeedFixesAGeneratedNetwork() {
    for (Layout layout : Layout.values()) {
      Network first = layout.generate(50, 3);
      assertThat(layout.generate(50, 3)).isEqualTo(first);
      assertThat(layout.generate(50, 3).nodes().equals(layout.generate(50, 4).nodes()))
          .isEqualTo(!layout.isRandom());
    }
  }
}
