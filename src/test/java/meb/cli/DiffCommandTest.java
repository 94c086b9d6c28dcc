package meb.cli;

import static meb.model.BroadcastTree.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import meb.edit.NodeField;
import meb.io.Document;
import meb.io.Outputs;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.LinkTable;
import meb.model.Network;
import meb.model.Node;
import meb.solve.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
  private static final Network NETWORK =
      Network.of(
          "example",
          List.of(
              new Node("S", 0, 0), new Node("A", 3, 0), new Node("=B", 6, 1), new Node("C", 2, 5)));

  @TempDir Path folder;

  private Meb diff(Network second, int... parents) {
    save(BroadcastTree.of(NETWORK, new int[] {NONE, 0, 1, 1}), "a.json");
    save(
        parents.length == 0 ? BroadcastTree.bare(second) : BroadcastTree.of(second, parents),
        "b.json");
    return Meb.run(folder, "diff ~a.json ~b.json --out ~diff.csv");
  }

  private void save(BroadcastTree tree, String name) {
    Outputs.save(Document.of(Result.of(tree, Result.BY_HAND)), folder.resolve(name));
  }

  @Test
  void aRowForEachNodeWhoseParentOrPowerDiffers() {
    assertThat(diff(NETWORK, NONE, 0, 1, 0).out())
        .contains("A needs 35 and B needs 39 (+11.4 %)")
        .containsPattern("S +9 +29 +\\+20\\RA +26 +10 +-16");
    assertThat(folder.resolve("diff.csv"))
        .hasContent("id,parentA,parentB,powerA,powerB\nS,,,9,29\nA,S,S,26,10\nC,A,S,0,0");
  }

  @Test
  void theNameAndTheOrderOfTheNodesDoNotCount() {
    List<Node> reversed = new ArrayList<>(NETWORK.nodes());
    Collections.reverse(reversed);
    assertThat(diff(Network.of("other", reversed, 3, 2), 2, 2, 3, NONE).out())
        .contains("The trees are the same");
    assertThat(folder.resolve("diff.csv")).hasContent("id,parentA,parentB,powerA,powerB");
  }

  @Test
  void anotherNetworkIsRefusedWithTheDifference() {
    BroadcastTree bare = BroadcastTree.bare(NETWORK);
    assertRefused(
        NETWORK.without(Set.of(3)), "the number of nodes is 4 in the first and 3 in the second");
    assertRefused(NETWORK.withAlpha(3), "“Alpha” is 2 in the first and 3 in the second");
    assertRefused(NETWORK.withSource(1), "node S is the source in the first");
    assertRefused(NETWORK.withReceivers(Set.of(0, 1, 2)), "only a relay in the second");
    assertRefused(new Change.Kill(3).applyTo(bare).network(), "dead in the second");
    assertRefused(
        new Change.Move(1, 3, 1).applyTo(bare).network(),
        "node A is at (3, 0) in the first and at (3, 1)");
    assertRefused(NodeField.ID.set(bare, 3, "D").tree().network(), "node C is only in the first");
    assertRefused(
        NETWORK.withTable(new LinkTable(LinkTable.Meaning.COSTS, new double[4][4])),
        "the cost from S to A is 9 in the first and 0");
  }

  private void assertRefused(Network other, String difference) {
    Meb meb = diff(other);
    assertThat(meb.exitCode()).isEqualTo(2);
    assertThat(meb.err()).contains("different networks", difference);
    assertThat(folder.resolve("diff.csv")).doesNotExist();
  }
}
