package meb.ui.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import meb.experiment.BatchNetwork;
import meb.io.Inputs;
import meb.io.Problem;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenNetworkTest {
  private static final Network BUNDLED = Inputs.open("u20.00").network();

  @TempDir Path folder;

  private String origin(Network now) {
    return new OpenNetwork(folder, () -> now, () -> BUNDLED).origin();
  }

  @Test
  void aBundledNetworkGoesByItsName() {
    assertThat(origin(BUNDLED)).isEqualTo("u20.00");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void onlyOldCopiesThatNothingRefersToAreRemoved(@TempDir Path batches) throws IOException {
    List<Path> copies =
        IntStream.rangeClosed(1, 4)
            .mapToObj(node -> Path.of(origin(BUNDLED.without(Set.of(node)))))
            .toList();
    Path foreign = Files.createDirectory(folder.resolve("mine")).resolve("site.json");
    Files.writeString(foreign, "{}");
    for (Path old : List.of(copies.get(0), copies.get(1), copies.get(2), foreign)) {
      Files.setLastModifiedTime(old, FileTime.fromMillis(0));
    }
    BatchHistory history = new BatchHistory(batches);
    Files.writeString(batches.resolve("runs.csv"), "origin\n" + copies.get(1));
    history.noteCommand(
        new ExperimentDesign(
            List.of(copies.get(2).toString()),
            List.of("bip"),
            1,
            1,
            ExperimentDesign.PAPERS.get(0).design().limit(),
            "",
            "",
            ""));

    new OpenNetwork(folder, () -> BUNDLED, () -> BUNDLED).removeUnused(history::mentions);

    assertThat(copies.get(0).getParent()).doesNotExist();
    assertThat(copies.subList(1, 4)).allMatch(Files::exists);
    assertThat(foreign).exists();
  }

  @Test
  void eachEditReachesTheBatchWholeAndUnderANameOfItsOwn() {
    Network edited =
        new Change.Kill(3)
            .applyTo(BroadcastTree.bare(BUNDLED.withAlpha(3).withSource(5)))
            .network();
    List<BatchNetwork> batch =
        BatchNetwork.all(
            List.of(origin(edited), origin(BUNDLED.without(Set.of(7))), "u20.00"),
            Problem.AS_GIVEN);

    Network read = batch.get(0).network();
    assertThat(read.nodes()).isEqualTo(edited.nodes());
    assertThat(read.radio()).isEqualTo(edited.radio());
    assertThat(read.source()).isEqualTo(5);
    assertThat(batch).extracting(each -> each.network().name()).hasSize(3).doesNotHaveDuplicates();
    assertThat(origin(edited)).isEqualTo(batch.get(0).origin());
  }
}
