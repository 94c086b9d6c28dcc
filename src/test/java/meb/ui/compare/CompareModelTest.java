package meb.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Predicate;
import meb.model.Change;
import meb.ui.ModelFixture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CompareModelTest extends ModelFixture {
  private CompareModel compared;

  @BeforeEach
  void openThePanes() {
    act(
        () -> {
          compared = new CompareModel(tree().network(), model.runOptions()::setup);
          compared.open(tree().network());
        });
  }

  @AfterEach
  void stopThePanes() {
    act(compared::stop);
  }

  private void awaitLanes(Predicate<Lane> condition) {
    await(
        () -> {
          compared.pulse();
          return compared.lanes().get().stream().allMatch(condition);
        });
  }

  @Test
  void aKillInEveryPaneCanBeUndoneAndAPaneRemoved() {
    act(compared::addLane);
    awaitLanes(lane -> lane.tree().spans());
    act(() -> compared.edit(new Change.Kill(3)));
    awaitLanes(lane -> lane.tree().network().livingCount() == 19);
    act(compared::undo);
    assertThat(compared.network().livingCount()).isEqualTo(20);

    act(() -> compared.removeLane(0));
    assertThat(compared.lanes().get())
        .extracting(lane -> lane.algorithm().name())
        .containsExactly("pso", "cip");
  }

  @Test
  void playStartsFromNothingAndResetBringsBackTheIntactNetwork() {
    awaitLanes(lane -> lane.tree().spans());
    act(() -> compared.edit(new Change.Kill(3)));
    awaitLanes(lane -> lane.tree().network().livingCount() == 19);
    act(compared::togglePlay);
    assertThat(compared.lanes().get()).noneMatch(lane -> lane.tree().spans());

    act(compared::reset);
    assertThat(compared.playing().get()).isFalse();
    assertThat(compared.network().livingCount()).isEqualTo(20);
  }
}
