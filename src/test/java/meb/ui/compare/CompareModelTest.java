package meb.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import meb.model.Change;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.teach.program.Program;
import meb.testing.Networks;
import meb.testing.Programs;
import meb.ui.ModelFixture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

  @Test
  void aProgramRacesButOpeningANetworkDoesNotStartIt(@TempDir Path folder) {
    Path log = folder.resolve("log");
    Algorithm mine =
        new Program(
                "mine",
                List.of(
                    Programs.required("sh").toString(),
                    "-c",
                    "echo ran >> '" + log + "'; echo -1 0 0"))
            .algorithm(Budget.UNLIMITED, failure -> {});
    act(
        () -> {
          compared.open(Networks.at(0, 0, 3, 0, 6, 0));
          compared.choose(0, mine);
        });
    awaitLanes(lane -> lane.tree().spans());
    assertThat(compared.lanes().get().get(0).tree().energy()).isEqualTo(36);
    act(() -> compared.open(Networks.at(0, 0, 1, 0, 2, 0)));
    awaitLanes(lane -> lane.isProgram() || lane.seconds() >= 0.5);
    assertThat(log).hasContent("ran");
  }
}
