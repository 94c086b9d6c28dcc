package meb.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import meb.model.BroadcastTree;
import meb.solve.Budget;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import meb.ui.state.PlaySpeed;
import org.junit.jupiter.api.Test;

class RunWindowTest extends WindowFixture {
  @Test
  void eachStepIsOneIterationOfTheSameRunAsInABatch() {
    BroadcastTree bip = tree();
    clickOn("#step");
    await(() -> text("#progress").startsWith("1 iteration,"));
    type(KeyCode.RIGHT, 2);
    await(() -> text("#progress").startsWith("3 iterations"));
    assertThat(model.document().result().convergence())
        .isEqualTo(
            Run.solve(Catalogue.PSO, bip.network(), 1, Budget.UNLIMITED.withIterations(3))
                .convergence());
    clickOn("#reset");
    await(() -> text("#progress").isEmpty());
    assertThat(tree()).isEqualTo(bip);
  }

  @Test
  void spacePlaysToTheOptimumAndPauses() {
    interact(() -> model.runOptions().pace().notch().set(PlaySpeed.TOP_NOTCH));
    type(KeyCode.SPACE);
    await(() -> text("#badge").equals("Optimum reached"));
    assertThat(text("#play")).isEqualTo("Pause");
    type(KeyCode.SPACE);
    assertThat(text("#play")).isEqualTo("Play");
  }

  @Test
  void aConstructionGrowsLinkByLink() {
    interact(() -> model.runOptions().algorithm().set(Catalogue.CIP));
    clickOn("#step");
    await(() -> text("#badge").equals("18 cut off"));
    clickOn("#play");
    await(() -> status().equals("CIP has finished, with energy 443,735."));
  }

  @Test
  void aTypedParameterAppliesOnLeavingAndLettersAreExplained() {
    clickOn("#parameters").clickOn("#inertia-field");
    shortcut(KeyCode.A);
    write("0,5").clickOn("#seed-field");
    assertThat(model.runOptions().settings().get().values()).containsEntry("inertia", 0.5);
    clickOn("#inertia-field").write("f");
    awaitText("Inertia must be a number from 0 to 1.");
    clickOn("#defaults");
    assertThat(model.runOptions().settings().get().values()).containsEntry("inertia", 0.8);

    doubleClickOn("#seed-field").write("1,234");
    awaitText("1,234 is read as 1234.");
    clickOn("#energy");
    assertThat(model.runOptions().seed().get()).isEqualTo(1234);
  }

  @Test
  void findTheBestTreeEndsInAProofThatAnEditRemoves() {
    clickOn("#find-best");
    await(() -> text("#badge").equals("Proved optimal"));
    assertThat(text("#energy")).isEqualTo("338,049");
    assertThat(stage.getTitle()).startsWith("*");
    clickOn(emptySpace());
    await(() -> status().startsWith("Added 20") && text("#badge").isEmpty());
  }
}
