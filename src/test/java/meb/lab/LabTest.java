package meb.lab;

import static meb.testing.Trees.assertSameEnergy;
import static meb.testing.Trees.assertSpansAtStatedEnergy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Energies;
import meb.model.Layout;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import meb.solve.repair.Repairer;
import meb.testing.BruteForce;
import meb.testing.Networks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LabTest {
  @TempDir Path folder;

  private static BroadcastTree bip(Network network) {
    return Run.solve(Catalogue.BIP, network, 1, Budget.UNLIMITED).tree();
  }

  private static List<Simulation.State> play(
      BroadcastTree start, Scenario scenario, String policy) {
    List<Simulation.State> states = new ArrayList<>();
    new Simulation(start, Repairer.of(Catalogue.CIP), 1, 1)
        .run(scenario, Policy.parse(policy), states::add, () -> false);
    return states;
  }

  @Test
  void tenThousandChangesLeaveATrueTreeAfterEachAndNoneIsKept() {
    Network network = Layout.UNIFORM.generate(50, 3);
    Scenario scenario = new Churn(10_000, 4, 4, 0.02, 3).generate(network, 5);
    List<WeakReference<BroadcastTree>> seen = new ArrayList<>();
    List<Long> stillHeld = new ArrayList<>();
    new Simulation(bip(network), Repairer.of(Catalogue.CIP), 1, 1)
        .run(
            scenario,
            Policy.parse("every:2500"),
            state -> {
              assertSpansAtStatedEnergy(state.tree());
              seen.add(new WeakReference<>(state.tree()));
              if (state.step() == 10_000) {
                System.gc();
                stillHeld.add(seen.stream().filter(tree -> tree.get() != null).count());
              }
            },
            () -> false);
    assertThat(seen).hasSize(10_001);
    assertThat(stillHeld.get(0)).isLessThan(10);
  }

  @Test
  void churnLeavesTrueTreesInEveryVariant() {
    for (int seed = 0; seed < 96; seed++) {
      Network network = Networks.variant(seed + 64, 14);
      play(bip(network), new Churn(30, 3, 2, 1, 2).generate(network, seed), "every:10")
          .forEach(state -> assertSpansAtStatedEnergy(state.tree()));
    }
  }

  @Test
  void policiesTradeEnergyForChangedLinks() {
    Network network = Networks.instance("u50.01");
    Scenario scenario = new Churn(40, 4, 2, 1, 3).generate(network, 2);
    List<Simulation.State> never = play(bip(network), scenario, "repair");
    List<Simulation.State> always = play(bip(network), scenario, "always");
    assertThat(never).noneMatch(Simulation.State::optimised);
    assertThat(
            play(bip(network), scenario, "every:15").stream()
                .filter(Simulation.State::optimised)
                .map(Simulation.State::step))
        .containsExactly(15, 30);
    assertThat(always.get(40).meanEnergy()).isLessThan(never.get(40).meanEnergy());
    assertThat(always.get(40).linksChanged()).isGreaterThan(never.get(40).linksChanged());
    assertSameEnergy(
        never.get(40).meanEnergy(),
        never.stream().mapToDouble(state -> state.tree().energy()).average().orElseThrow());
    assertThat(play(bip(network), scenario, "always")).isEqualTo(always);
  }

  @Test
  void aPointOfTheFrontIsProvedByAKnownOptimumThatItMeets() {
    Tradeoff.Point point =
        new Tradeoff.Point(BroadcastTree.of(Networks.at(0, 0, 3, 0), new int[] {-1, 0}), false);

    assertThat(Stream.of(OptionalDouble.of(9), OptionalDouble.of(8), OptionalDouble.empty()))
        .extracting(optimum -> point.given(optimum).proved())
        .containsExactly(true, false, false);
  }

  @Test
  void aScenarioOpensAsItWasSavedAndAWrongOneNamesItsLine() throws IOException {
    Network network = Networks.instance("u20.00");
    List<List<Change>> steps = new ArrayList<>(Churn.USUAL.generate(network, 9).steps());
    steps.add(List.of(new Change.Add(1, 2), new Change.Add(-3, 4.5)));
    Scenario scenario = new Scenario(steps);
    Path file = folder.resolve("storm.csv");
    ScenarioFile.write(scenario, network, file);
    assertThat(ScenarioFile.read(file, network)).isEqualTo(scenario);
    Files.writeString(file, "step,change,node,x,y\n1,kill,3,,\n2,kill,99,,\n");
    assertThatThrownBy(() -> ScenarioFile.read(file, network))
        .hasMessageContainingAll("line 3", "99");
  }

  @Test
  void theFrontIsTheOneThatBruteForceFinds() {
    for (int seed = 0; seed < 40; seed++) {
      Network network = Layout.UNIFORM.generate(7, seed).withAlpha(1 + seed % 3);
      List<Double> expected = new ArrayList<>();
      double[] lengths =
          network
              .living()
              .boxed()
              .flatMapToDouble(
                  from -> network.living().mapToDouble(to -> network.distance(from, to)))
              .distinct()
              .sorted()
              .toArray();
      for (double cap : lengths) {
        Network capped = network.capped(node -> cap);
        if (network.living().allMatch(capped::canReach)) {
          double least = BruteForce.optimum(capped);
          if (expected.isEmpty() || Energies.lower(least, expected.get(0))) {
            expected.add(0, least);
          }
        }
      }
      List<Tradeoff.Point> front =
          new Tradeoff(1_000_000, Budget.UNLIMITED, 1, 1).front(network, found -> {}, () -> false);
      assertThat(front).hasSameSizeAs(expected).allMatch(Tradeoff.Point::proved);
      IntStream.range(0, front.size())
          .forEach(
              index -> assertSameEnergy(front.get(index).tree().energy(), expected.get(index)));
    }
  }

  @Test
  void aWeakSpotCountsWhatIsCutOffLostAndSpent() {
    Network line = Networks.at(0, 0, 1, 0, 2, 0, 3, 0);
    assertThat(WeakSpot.all(bip(line), Repairer.of(Catalogue.CIP), () -> false))
        .containsExactly(
            new WeakSpot(1, 2, 0, 2, false),
            new WeakSpot(2, 1, 0, 2, false),
            new WeakSpot(3, 0, 0, -1, false));
    assertThat(
            WeakSpot.all(
                bip(line.withRadio(line.radio().withMaxRange(1))),
                Repairer.of(Catalogue.CIP),
                () -> false))
        .extracting(WeakSpot::lost)
        .containsExactly(2, 1, 0);
  }

  @Test
  void batteriesDrainRoundByRound() {
    Network line = Networks.at(0, 0, 1, 0, 3, 0, 3.5, 0, 4, 0);
    Lifetime life =
        Batteries.compare(
                line.withRadio(line.radio().withBattery(OptionalDouble.of(100))), 1, () -> false)
            .get(0);
    // Node 1 pays 4 a round. Once it is empty the source pays 9, out of the 75 that it has left.
    assertThat(life.firstDeath()).hasValue(25);
    assertThat(life.at(10).charge(1, 10)).isEqualTo(60);
    assertThat(life.halfLost()).hasValue(25 + 8);
  }

  @Test
  void sparingTheBusiestNodePutsTheFirstDeathOff() {
    List<Lifetime> lives = Batteries.compare(Networks.instance("u20.00"), 1, () -> false);
    assertThat(lives.stream().map(life -> life.firstDeath().orElseThrow()).toList())
        .isSorted()
        .doesNotHaveDuplicates();
    lives.forEach(life -> life.stages().forEach(stage -> assertSpansAtStatedEnergy(stage.tree())));
  }
}
