package meb.ui.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import meb.io.KnownEnergy;
import meb.model.BroadcastTree;
import meb.solve.Budget;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import meb.testing.Networks;
import org.junit.jupiter.api.Test;

class OptimalityTest {
  private static final BroadcastTree TREE =
      Run.solve(Catalogue.BIP, Networks.at(0, 0, 10, 0), 1, Budget.UNLIMITED).tree();

  private static Optional<Result> boundedBy(double bound) {
    Result bare = Result.of(TREE, "exact");
    return Optional.of(
        new Result(TREE, bare.setup(), bare.effort(), OptionalDouble.of(bound), List.of()));
  }

  @Test
  void aBundledProofGivesTheOptimumWhateverTreeIsOpen() {
    Result open = Result.of(TREE, "bip");
    assertThat(Optimality.optimum(open, Optional.of(new KnownEnergy("Optimum", 90)))).hasValue(90);
    assertThat(Optimality.optimum(open, Optional.of(new KnownEnergy("Best known", 90)))).isEmpty();
    assertThat(Optimality.isOptimal(open, Optional.of(new KnownEnergy("Optimum", 90)))).isFalse();
  }

  @Test
  void aKnownOptimumLeavesNoGapToSpeakOf() {
    assertThat(Optimality.of(TREE, boundedBy(91.6), Optional.of(new KnownEnergy("Optimum", 100))))
        .isEqualTo(
            new Optimality(
                "Optimum reached", "That optimum was proved beforehand, and is bundled."));
    assertThat(Optimality.conclusion(Catalogue.EXACT, boundedBy(91.6).orElseThrow()))
        .doesNotContain("%");
  }

  @Test
  void aGapIsRoundedToItsSafeSide() {
    assertThat(
            Optimality.of(
                    TREE, boundedBy(91.599999), Optional.of(new KnownEnergy("Best known", 100)))
                .reason())
        .isEqualTo(
            "Proved so far: no tree needs less than 91.5999, so at most 8.5 % can be saved.");
  }
}
