package meb.ui.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.draw.Emphasis;
import meb.lab.WeakSpot;
import meb.lab.movement.Trace;
import meb.model.Change;
import meb.model.Radio;
import meb.solve.catalogue.Catalogue;
import meb.solve.repair.Repairer;
import meb.study.FadingComparison;
import meb.study.RecoveryStudy;
import meb.study.WeakSpotStudy;
import meb.testing.Networks;
import meb.ui.ModelFixture;
import meb.ui.explore.Recovery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FailureToolsTest extends ModelFixture {
  @Test
  void theWeakSpotsAreListedByTheMeasureOnShow() {
    WeakSpotsTool tool = openTool(ToolKind.WEAK_SPOTS, WeakSpotsTool.class);
    await(() -> tool.sorted().isPresent());
    assertThat(ask(tool::sorted).orElseThrow().spots())
        .extracting(WeakSpot::cutOff)
        .isSortedAccordingTo(Comparator.reverseOrder());
    act(() -> tool.measure().set(WeakSpotStudy.Measure.EXTRA_ENERGY));
    assertThat(ask(tool::sorted).orElseThrow().spots())
        .extracting(WeakSpot::extraEnergy)
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void aChangeThatBreaksNoLinkIsNoRepairToStepThrough() {
    act(() -> model.recovery().mode().set(Recovery.Mode.OFFER));
    edit(new Change.SetRadio(Radio.PLAIN.withAlpha(3)));
    await(() -> model.recovery().offer().isPresent());
    Recovery.Search search = ask(() -> model.recovery().search().get().orElseThrow());
    assertThat(search.headline()).isEqualTo("There was nothing to repair");
    assertThat(search.detail()).matches("Changing \\d+ old links? saves [\\d.]+ %.*");

    openTool(ToolKind.STEPS, StepsTool.class);
    act(() -> toolbox.step(1));
    await(() -> model.player().timeline().end() == 1);
  }

  @Test
  void theRecoverySaysHowFarCipIsFromTheBestRepairAndAPointCanBeTaken() {
    open(Networks.instance("u50.00"));
    act(
        () -> {
          model.recovery().mode().set(Recovery.Mode.OFFER);
          model.edit(Stream.of(23, 31, 21, 39).<Change>map(Change.Kill::new).toList());
        });
    await(() -> model.display().repairing());
    act(() -> model.clickEmpty(0, 0));
    await(
        () ->
            model
                .recovery()
                .search()
                .get()
                .filter(search -> search.study().dearest().isPresent())
                .isPresent());
    RecoveryStudy study = ask(() -> model.recovery().search().get().orElseThrow().study());
    assertThat(study.verdict()).hasValue("CIP is 6.2 % above the best repair");
    assertThat(ask(model::display).emphasis().keys())
        .extracting(Emphasis.Key::label)
        .containsExactly("Dearest choice");

    List<Double> bestAfter =
        IntStream.rangeClosed(0, study.repair().links().size())
            .mapToObj(
                count ->
                    Repairer.of(Catalogue.EXACT)
                        .mend(study.repair().after(count), 1, () -> false)
                        .result()
                        .tree()
                        .energy())
            .toList();
    assertThat(study.dearest().orElseThrow().regret())
        .isCloseTo(
            IntStream.range(1, bestAfter.size())
                .mapToDouble(i -> bestAfter.get(i) - bestAfter.get(i - 1))
                .max()
                .orElseThrow(),
            within(1e-6));

    act(
        () -> {
          model.recovery().point(Optional.of(study.options().get(1)));
          model.previewOffer(true);
        });
    assertThat(shown().energy()).isCloseTo(552_080.564241, within(1e-5));
    act(model::acceptOffer);
    assertThat(tree().energy()).isCloseTo(552_080.564241, within(1e-5));
    assertThat(model.document().result().repairProved()).isTrue();
  }

  @Test
  void fadingSetsTheOptimumBesideBipAtEqualEnergyAndFindsTheMargin() {
    FadingTool tool = openTool(ToolKind.FADING, FadingTool.class);
    await(() -> tool.study().get().isPresent() && !tool.isWorking());
    FadingComparison study = tool.study().get().orElseThrow();
    assertThat(study.entries())
        .extracting(FadingComparison.Entry::name)
        .containsExactly("BIP (this)", "Optimum");
    assertThat(study.level(1, 3).energy() / study.level(0, 3).energy()).isCloseTo(1, within(0.012));

    act(tool::findMargin);
    assertThat(study.level(0, tool.margin().get()).delivery().value()).isBetween(0.99, 0.992);
    act(
        () -> {
          tool.margin().set(-6);
          tool.send();
          tool.playback().orElseThrow().seek(100);
        });
    assertThat(ask(tool::sentence)).endsWith("the broadcast died out.");
  }

  @Test
  void nodesGlideBetweenTheStepsOfATrace(@TempDir Path folder) throws IOException {
    open(Networks.at(0, 0, 10, 0));
    Path file = Files.writeString(folder.resolve("moves"), "0 0 0\n0 10 0 100 110 0\n");
    assertThat(Trace.belongingTo(file, tree().network())).hasValue(file);
    assertThat(Trace.belongingTo(file, Networks.at(0, 0, 9, 0))).isEmpty();
    ScenarioTool tool = openTool(ToolKind.SCENARIO, ScenarioTool.class);
    act(() -> tool.play(file));
    await(() -> toolbox.display().tree().network().node(1).x() % 1 != 0);
    act(() -> tool.setInterval(50));
    await(() -> tool.study().get().filter(study -> study.lastStep() == 2).isPresent());
    act(() -> tool.playback().orElseThrow().seek(1));
    assertThat(shown().energy()).isEqualTo(3_600);
  }
}
