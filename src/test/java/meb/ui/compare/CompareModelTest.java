package meb.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import meb.io.Document;
import meb.io.Outputs;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.solve.Parameter;
import meb.solve.Result;
import meb.solve.Settings;
import meb.solve.Setup;
import meb.solve.catalogue.Catalogue;
import meb.solve.repair.Repairer;
import meb.testing.Networks;
import meb.ui.ModelFixture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareModelTest extends ModelFixture {
  @TempDir Path folder;
  private CompareModel compared;

  @BeforeEach
  void holdExploresTreeAgainstMst() {
    compared = ask(() -> new CompareModel(tree().network(), model.runOptions()::setup));
    act(
        () -> {
          compared.choose(1, Catalogue.named("mst"));
          compared.holdExplored(0, model.document());
        });
    awaitPanes(() -> lane(1).tree().spans());
  }

  @AfterEach
  void stopTheRuns() {
    act(compared::stop);
  }

  private Lane lane(int index) {
    return compared.lanes().get().get(index);
  }

  private void awaitPanes(Callable<Boolean> condition) {
    await(
        () -> {
          compared.pulse();
          return condition.call();
        });
  }

  @Test
  void theTransmittersAddUpToTheDifferenceInEnergy() {
    assertThat(
            compared.difference(0, 1).table().rows().stream()
                .mapToDouble(row -> row.cells().get(3).value().orElseThrow())
                .sum())
        .isNotZero()
        .isCloseTo(lane(1).tree().energy() - tree().energy(), within(1e-6));
  }

  @Test
  void aGivenTreeIsRepairedKeptThroughARunAndGivenUpWithItsNetwork() {
    act(() -> compared.edit(new Change.Kill(5)));
    awaitPanes(() -> !compared.network().node(5).alive());
    BroadcastTree repaired = lane(0).tree();
    act(compared::step);
    assertThat(lane(0).tree()).isEqualTo(repaired).matches(BroadcastTree::spans);
    act(compared::reset);
    assertThat(lane(0).tree()).isEqualTo(tree());
    act(() -> compared.open(Networks.instance("u20.01")));
    assertThat(lane(0).isGiven()).isFalse();
    assertThat(compared.status().message().get().text()).startsWith("The network is another now");
  }

  @Test
  void aPaneOfExactTakesTheBestRepair() {
    act(() -> compared.choose(1, Catalogue.EXACT));
    awaitPanes(() -> lane(1).document().result().provedOptimal());
    Change kill = new Change.Kill(lane(1).tree().busiestRelay().orElseThrow());
    BroadcastTree damaged = kill.applyTo(lane(1).tree());
    act(() -> compared.edit(kill));
    awaitPanes(() -> lane(1).note().startsWith("Best repair"));
    assertThat(lane(1).tree().energy())
        .isCloseTo(
            Repairer.of(Catalogue.EXACT).mend(damaged, 1, () -> false).result().tree().energy(),
            within(1e-6));
  }

  @Test
  void aPaneTakesADocumentOrASolutionButNoneOfAnotherNetwork() throws IOException {
    Path saved = folder.resolve("mine.json");
    Outputs.save(model.document(), saved);
    act(() -> compared.holdDocument(1, saved));
    awaitPanes(() -> lane(1).contender().name().equals("mine.json"));
    assertThat(lane(1).tree()).isEqualTo(tree());

    Path star = Files.writeString(folder.resolve("star.txt"), "-1\n" + "0\n".repeat(19));
    act(() -> compared.holdSolution(1, star));
    awaitPanes(() -> lane(1).tree().transmitterCount() == 1);

    Outputs.save(Document.of(Result.of(tree().on(tree().network().withAlpha(3)), "bip")), saved);
    act(() -> compared.holdDocument(1, saved));
    awaitPanes(() -> compared.status().message().get().text().contains("“Alpha” is 2"));
    assertThat(lane(1).contender().name()).isEqualTo("star.txt");
  }

  @Test
  void eachPaneRunsWithItsOwnSeedAndParameters() {
    Parameter first = Catalogue.PSO.parameters().get(0);
    Setup own = new Setup("pso", 7, Settings.DEFAULTS.with(first, first.max()));
    act(
        () -> {
          compared.choose(0, Catalogue.PSO);
          compared.choose(1, Catalogue.PSO);
          compared.setUp(1, own);
        });
    awaitPanes(() -> lane(0).tree().spans() && lane(1).tree().spans());
    assertThat(lane(0).document().result().setup().seed()).isEqualTo(Setup.DEFAULT_SEED);
    assertThat(lane(1).document().result().setup().seed()).isEqualTo(7);
    assertThat(lane(1).document().result().setup().settings().get(first)).isEqualTo(first.max());
    assertThat(lane(1).contender().label()).startsWith("PSO, seed 7, " + first.name());
  }
}
