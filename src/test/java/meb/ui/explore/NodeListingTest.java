package meb.ui.explore;

import static meb.model.BroadcastTree.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import meb.io.Document;
import meb.model.BroadcastTree;
import meb.model.LinkTable;
import meb.model.Network;
import meb.model.Node;
import meb.report.Cell;
import meb.report.Table;
import meb.solve.Result;
import meb.study.LinkCost;
import meb.study.NodeColumn;
import meb.testing.Networks;
import meb.ui.ModelFixture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NodeListingTest extends ModelFixture {
  private static final BroadcastTree EXAMPLE =
      BroadcastTree.of(Networks.at(0, 0, 3, 0, 6, 1, 2, 5), new int[] {NONE, 0, 1, 1});

  private NodeListing listing;

  @BeforeEach
  void openTheTable() {
    act(() -> model.open(Document.of(Result.of(EXAMPLE, Result.BY_HAND))));
    listing = ask(() -> new NodeListing(model));
    act(() -> listing.open().set(true));
    awaitRows(0, 1, 2, 3);
  }

  private void awaitRows(Integer... nodes) {
    await(
        () -> {
          listing.follow(tree());
          return listing.rows().get().nodes().equals(List.of(nodes));
        });
  }

  @Test
  void aRowHoldsTheNodesFigures() {
    Table table = listing.table();
    assertThat(table.headings())
        .containsExactly(
            "Id", "X", "Y", "Parent", "Depth", "Children", "Range", "Power", "Share", "Degree");
    assertThat(table.rows().get(1).cells())
        .extracting(Cell::text)
        .containsExactly("1", "3", "0", "0", "1", "2", "5.09902", "26", "74.3 %", "2");
  }

  @Test
  void itSortsFiltersAndFollowsTheTree() {
    act(() -> listing.sortBy(Optional.of(new NodeListing.Order(NodeColumn.POWER, false))));
    awaitRows(1, 0, 2, 3);
    act(() -> listing.transmittersOnly().set(true));
    awaitRows(1, 0);
    act(() -> model.drawMode().link(0, 3));
    awaitRows(0, 1);
  }

  @Test
  void severalSelectedRowsAreCopiedByThemselves() {
    act(() -> model.selection().set(List.of(3)));
    assertThat(listing.tableToCopy().rows()).hasSize(4);
    act(() -> model.selection().set(List.of(3, 1)));
    assertThat(listing.tableToCopy().tabSeparated()).hasLineCount(3).contains("\n3\t2\t5\t1\t2\t");
  }

  @Test
  void findingTakesTheVeryIdFirstAndThenGoesRound() {
    open(
        Network.of(
            "ids",
            List.of(new Node("old-lab", 0, 0), new Node("Lab-2", 1, 0), new Node("lab", 2, 0))));
    List<Integer> visited = new ArrayList<>();
    model.selection().onGoTo(visited::add);
    act(() -> List.of(0, 1, 1, 1).forEach(direction -> listing.find("lab", direction)));
    assertThat(visited).containsExactly(2, 1, 0, 2);
    act(() -> listing.find("hall", 0));
    assertThat(listing.found().get()).isEqualTo("No id has that in it");
  }

  @Test
  void aLinkHasADistanceACostAndAnExtraPower() {
    assertThat(new LinkCost(EXAMPLE, 0, 3).facts())
        .extracting(LinkCost.Fact::value)
        .containsExactly("5.38516", "29", "20, on top of 9");
    Network table =
        Networks.at(0, 0, 1, 0)
            .withTable(
                new LinkTable(
                    LinkTable.Meaning.COSTS, new double[][] {{0, 7}, {LinkTable.NO_LINK, 0}}));
    assertThat(new LinkCost(BroadcastTree.bare(table), 0, 1).facts())
        .containsExactly(
            new LinkCost.Fact("Cost", "7"),
            new LinkCost.Fact("Extra power", "7"),
            new LinkCost.Fact("The other way", "no link"));
  }
}
