package meb.ui.explore;

import static org.assertj.core.api.Assertions.assertThat;

import meb.model.BroadcastTree;
import meb.model.Change;
import meb.testing.Trees;
import meb.ui.ModelFixture;
import meb.ui.state.PlaySpeed;
import org.junit.jupiter.api.Test;

class ExploreModelTest extends ModelFixture {
  private void playFlatOut() {
    act(
        () -> {
          model.runOptions().pace().notch().set(PlaySpeed.TOP_NOTCH);
          model.togglePlay();
        });
  }

  private long iterations() {
    return model.document().result().effort().iterations();
  }

  @Test
  void aPausedRunMovesOnlyByItsSteps() {
    for (int step = 1; step <= 4; step++) {
      long wanted = step;
      act(() -> model.step(1));
      await(
          () ->
              model.document().result().setup().algorithm().equals("pso")
                  && iterations() >= wanted);
      assertThat(iterations()).isEqualTo(step);
    }
  }

  @Test
  void noLateFrameLandsAfterReset() {
    BroadcastTree bip = tree();
    playFlatOut();
    await(() -> !tree().equals(bip));
    act(model::reset);
    await(
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("meb-run")));
    await(() -> true);

    assertThat(tree()).isEqualTo(bip);
    assertThat(model.player().playing().get()).isFalse();
  }

  @Test
  void aRunGoesOnAfterAnEdit() {
    playFlatOut();
    await(() -> model.player().underWay().get());
    act(() -> model.edit(new Change.Kill(7)));
    await(
        () ->
            model.charted().setup().algorithm().equals("pso")
                && model.charted().tree().network().livingCount() == 19);

    assertThat(model.player().playing().get()).isTrue();
    Trees.assertSpansAtStatedEnergy(ask(this::tree));
  }

  @Test
  void aBetterTreeCanBeTakenUnaskedAndUndone() {
    act(
        () -> {
          model.recovery().mode().set(Recovery.Mode.AUTOMATIC);
          model.killBusiestRelay();
        });
    await(() -> model.display().repairing());
    act(() -> model.clickEmpty(0, 0));
    await(() -> status().startsWith("Took the better tree"));

    act(model::undo);
    assertThat(model.document().result().setup().algorithm()).isEqualTo("cip");
  }
}
