package meb.ui.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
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
