package meb.ui.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import javafx.geometry.Point2D;
import meb.draw.Emphasis;
import meb.draw.Exports;
import meb.draw.Layer;
import meb.draw.Picture;
import meb.draw.Theme;
import meb.io.Inputs;
import meb.lab.Churn;
import meb.lab.Tradeoff;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Link;
import meb.model.Network;
import meb.model.Radio;
import meb.testing.Networks;
import meb.ui.ModelFixture;
import meb.ui.explore.ExploreModel;
import meb.variant.Variants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ToolsTest extends ModelFixture {
  @ParameterizedTest
  @EnumSource(ToolKind.class)
  void aToolWorksOnOneAndOnTwoNodes(ToolKind kind) {
    for (Network network :
        List.of(Networks.at(0, 0), Networks.at(0, 0, 3, 4), Networks.at(1, 1, 1, 1))) {
      open(network);
      Tool tool = openTool(kind, Tool.class);
      if (tool instanceof ScenarioTool scenarios) {
        act(() -> scenarios.generate(new Churn(4, 1, 1, 0, 1), 1));
      }
      await(() -> !(tool instanceof StudyTool<?> study) || study.remark().get().isEmpty());
      for (int direction : List.of(1, 1, -1)) {
        act(() -> toolbox.step(direction));
        await(() -> true);
        String drawn =
            ask(
                () ->
                    tool.chart().map(chart -> Exports.svg(chart, Theme.LIGHT, 300, 200)).orElse("")
                        + Exports.svg(
                            new Picture(
                                toolbox.display().tree(),
                                Set.of(Layer.values()),
                                toolbox.display().emphasis(),
                                BroadcastTree.NONE),
                            Theme.LIGHT,
                            600,
                            400));
        assertThat(drawn).doesNotContain("NaN", "Infinity");
      }
      assertThat(shown().network().size()).isEqualTo(network.size());
    }
  }

  @Test
  void theLeastRangeConnectsAsItIsPrinted() {
    open(Networks.at(0, 0, 4, 4));
    ProblemTool tool = openTool(ToolKind.PROBLEM, ProblemTool.class);
    act(() -> tool.set(Variants.MAX_RANGE, 1.0));
    await(
        () -> tool.outOfReach().equals("1 node out of reach: 1.") && tool.leastRange().isPresent());
    assertThat(tool.leastRangeSentence()).isEqualTo("The least that connects everyone is 5.65686.");

    act(() -> tool.set(Variants.MAX_RANGE, tool.parse(Variants.MAX_RANGE, "5.65686")));
    await(() -> tool.outOfReach().isEmpty());
    assertThat(tree().energy()).isEqualTo(32);
  }

  @Test
  void twoSettingsInQuickSuccessionBothHold() {
    ProblemTool tool = openTool(ToolKind.PROBLEM, ProblemTool.class);
    act(
        () -> {
          tool.set(Variants.RELAY_COST, 6_000.0);
          tool.set(Variants.ALPHA, 3.0);
        });
    await(() -> tree().network().alpha() == 3);
    assertThat(tree().network().radio().relayCost()).isEqualTo(6_000);
  }

  @Test
  void weakSpotsFollowTheTreeAndHaveALegend() {
    WeakSpotsTool tool = openTool(ToolKind.WEAK_SPOTS, WeakSpotsTool.class);
    await(() -> tool.study().get().isPresent());
    assertThat(ask(toolbox::display).emphasis().keys())
        .extracting(Emphasis.Key::label)
        .containsExactly("Size: nodes cut off");

    edit(new Change.Kill(5));
    await(() -> tool.study().get().filter(study -> study.tree().equals(tree())).isPresent());
    assertThat(tool.study().get().orElseThrow().table().rows()).hasSize(18);
  }

  @Test
  void theFrontIsHeldAgainstTheOptimumOfTheNetworkJustOpened() {
    act(
        () -> {
          model.open(ExploreModel.startingDocument(Inputs.open("u100.07")));
          toolbox.open(ToolKind.TRADEOFF);
        });
    TradeoffTool tool = (TradeoffTool) toolbox.tool(ToolKind.TRADEOFF);
    await(() -> tool.study().get().filter(study -> !study.front().isEmpty()).isPresent());
    Tradeoff.Point first = ask(() -> tool.study().get().orElseThrow().front().get(0));
    assertThat(first.tree().energy()).isCloseTo(376_656, within(0.5));
    assertThat(first.proved()).isTrue();
  }

  @Test
  void aPointOfTheFrontShowsItsTreeWhichCanBeKept() {
    TradeoffTool tool = openTool(ToolKind.TRADEOFF, TradeoffTool.class);
    await(() -> tool.study().get().filter(study -> study.front().size() > 1).isPresent());
    act(() -> tool.pickAt(300, 200, 300, 200));
    assertThat(shown().energy()).isCloseTo(338_049, within(0.5));
    act(() -> toolbox.step(-1));
    assertThat(shown().energy()).isCloseTo(355_371, within(0.5));
    act(tool::keep);
    assertThat(tree().energy()).isCloseTo(355_371, within(0.5));
  }

  @Test
  void theGamesRangesOutlastAnEdit() {
    open(Networks.at(0, 0, 3, 0, 6, 0));
    RangesTool game = openTool(ToolKind.RANGES, RangesTool.class);
    act(
        () -> {
          game.step(1);
          game.step(1);
        });
    assertThat(game.ranges().energy()).isEqualTo(36);

    edit(new Change.SetRadio(Radio.PLAIN.withAlpha(3)));
    await(() -> game.ranges().energy() == 216);
    assertThat(toolbox.workspace().get().ranges()).containsExactly(new Link(0, 2));
  }

  @Test
  void aRecordingLeavesOutWhatWasUndoneAndIsNotLostLightly(@TempDir Path folder)
      throws IOException {
    ScenarioTool tool = openTool(ToolKind.SCENARIO, ScenarioTool.class);
    act(tool::startRecording);
    edit(new Change.Kill(2));
    edit(new Change.Kill(12));
    act(model::undo);
    edit(new Change.Kill(15));
    act(tool::stopRecording);
    assertThat(tool.wouldLoseScenario()).isTrue();

    act(() -> tool.write(folder.resolve("edits.csv")));
    assertThat(tool.wouldLoseScenario()).isFalse();
    assertThat(Files.readAllLines(folder.resolve("edits.csv")))
        .containsExactly("step,change,node,x,y", "1,kill,2,,", "2,kill,15,,");
    await(() -> tool.study().get().isPresent());
    act(() -> toolbox.step(1));
    assertThat(tool.sentence()).contains("Killed 2:");

    assertThat(tool.otherProblem()).isEmpty();
    edit(new Change.SetRadio(Radio.PLAIN.withAlpha(3)));
    assertThat(tool.otherProblem()).endsWith("old one: 20 nodes, source 0, alpha 2.");
  }

  @Test
  void aRepairIsSteppedThroughWithoutChangingTheDocument() {
    StepsTool tool = openTool(ToolKind.STEPS, StepsTool.class);
    edit(new Change.Kill(tree().busiestRelay().orElseThrow()));
    await(() -> tool.sentence().startsWith("This is the start"));
    BroadcastTree repaired = tree();

    act(() -> toolbox.step(1));
    await(() -> tool.explanation().isPresent());
    assertThat(shown().spans()).isFalse();
    assertThat(tree()).isEqualTo(repaired);
  }

  @Test
  void eachKindOfDamageIsOneEditThatASeedRepeats() {
    DamageTool tool = openTool(ToolKind.DAMAGE, DamageTool.class);
    int busiest = tree().busiestRelay().orElseThrow();
    act(() -> tool.killBusiest(1));
    await(() -> tree().network().livingCount() == 19);
    assertThat(tree().network().node(busiest).alive()).isFalse();
    act(() -> tool.killAtRandom(0.5));
    await(() -> tree().network().livingCount() == 10);
    BroadcastTree halved = tree();
    act(
        () -> {
          model.undo();
          tool.nextSeed().set(1L);
          tool.killAtRandom(0.5);
        });
    await(() -> tree().equals(halved));

    act(tool::reviveAll);
    await(() -> tree().network().livingCount() == 20);
    act(() -> tool.scatter(3));
    await(() -> tree().network().livingCount() == 23);
    act(() -> tool.stormAtRandom(2));
    await(() -> tree().network().livingCount() == 1);
    act(model::revert);
    assertThat(tree()).isEqualTo(model.opened().get().tree());
  }

  @Test
  void aHintNamesTheNodeThatIsFarthestFromTheOptimum(@TempDir Path folder) {
    open(Networks.at(0, 0, 3, 0, 7, 0));
    RangesTool game = openTool(ToolKind.RANGES, RangesTool.class);
    await(game::knowsBest);
    act(game::giveHint);
    assertThat(game.hint()).isEqualTo("In the best tree, 1 reaches just as far as 2.");

    act(
        () -> {
          game.step(1);
          game.clicked(List.of(0), Point2D.ZERO);
          game.step(1);
          game.writeAnswer(folder.resolve("answer.csv"));
        });
    assertThat(game.sentence()).endsWith("nobody can do it for less.");
    assertThat(folder.resolve("answer.csv")).hasContent("id,power\n0,9\n1,16\n2,0\n");
    act(game::clear);
    assertThat(game.ranges().energy()).isZero();
  }

  @Test
  void aBatteryAndAnOwnRangeAreEditsOfTheDocument() {
    open(Networks.at(0, 0, 3, 0, 7, 0));
    BatteriesTool batteries = openTool(ToolKind.BATTERIES, BatteriesTool.class);
    act(() -> batteries.setBattery(160));
    await(() -> batteries.study().get().filter(study -> study.battery() == 160).isPresent());
    assertThat(batteries.study().get().orElseThrow().lives().get(0).firstDeath()).hasValue(10);
    assertThat(model.document().result().setup().algorithm()).isEqualTo("bip");

    ProblemTool problem = openTool(ToolKind.PROBLEM, ProblemTool.class);
    act(() -> problem.setOwnRange("1", OptionalDouble.of(1)));
    await(() -> tree().energy() == 49);
  }
}
