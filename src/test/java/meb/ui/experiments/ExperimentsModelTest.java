package meb.ui.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import meb.experiment.Limit;
import meb.experiment.RunRecord;
import meb.solve.Budget;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

class ExperimentsModelTest {
  private static final Limit TWO_ITERATIONS = Limit.of(Budget.UNLIMITED.withIterations(2), false);

  @TempDir Path folder;
  private ExperimentsModel model;

  /** The model needs JavaFX's thread, but no window. */
  @BeforeAll
  static void startJavaFx() throws TimeoutException {
    FxToolkit.registerPrimaryStage();
  }

  @BeforeEach
  void createTheModel() {
    model = new ExperimentsModel(folder);
  }

  @Test
  void aBatchGrowsByRunsNetworksAndAlgorithmsAndRepeatsNoRun() throws TimeoutException {
    List<RunRecord> first = run(design("u20.00", "pso", 2, ""));
    assertThat(run(design("u20.00,u20.01", "pso,bip", 3, ""))).hasSize(12).containsAll(first);
    assertThat(status()).startsWith("Done: 12 runs, 10 of them new.");
  }

  @Test
  void aLaterStartFindsEarlierBatchesWithTheirDesigns() throws Exception {
    ExperimentDesign design = design("u20.00,u20.01", "pso,bip", 2, "inertia=0.5");
    run(design);
    Files.writeString(
        folder.resolve("broken.csv"), Files.readString(runFile()).replace("false", "perhaps"));

    BatchHistory.Entry entry = onlyEarlierBatch();
    assertThat(entry.title())
        .isEqualTo("pso inertia=0.5, bip on u20.00 and 1 more, until 2 iterations");
    assertThat(entry.size()).isEqualTo("8 runs");
    assertThat(entry.design()).contains(design);
  }

  @Test
  void aBatchCutShortOpensAsPartialAndGoesOn() throws Exception {
    ExperimentDesign design = design("u20.00,u20.01", "mst,bip", 2, "");
    run(design);
    Files.write(runFile(), Files.readAllLines(runFile()).subList(0, 6));

    BatchHistory.Entry entry = onlyEarlierBatch();
    assertThat(entry.partial()).isTrue();
    model.open(List.of(entry.file()));
    await(() -> status().equals("Opened 5 of 8 runs."));
    assertThat(model.results().get().orElseThrow().report().sections().get(0).warning())
        .startsWith("Partial batch: 5 of 8 runs");
    run(design);
    assertThat(status()).startsWith("Done: 8 runs, 3 of them new.");
    assertThat(model.results().get().orElseThrow().report().sections().get(0).warning()).isEmpty();
  }

  @Test
  void aCommaThatCouldBeEitherIsExplained() throws TimeoutException {
    assertThat(run(design("u20.00", "els", 1, "r = 1,000"))).hasSize(1);
    assertThat(status()).startsWith("1,000 is read as 1000. Done");
  }

  @Test
  void repairsKeepNoSearchAndTheSearchesComeBack() {
    AlgorithmSelection selection = new AlgorithmSelection();
    selection.show(design("u20", "pso,bip,bip+sweep", 1, ""));
    selection.ofFailures().set(true);
    assertThat(selection.names()).containsExactly("bip");
    selection.ofFailures().set(false);
    assertThat(selection.names()).containsExactly("pso", "bip", "bip+sweep");

    selection.names().setAll("pso", "aco");
    selection.ofFailures().set(true);
    assertThat(selection.names()).containsExactly("cip", "bip", "abc", "gpbe", "mst", "spt");
  }

  private static ExperimentDesign design(String networks, String algorithms, int runs, String set) {
    return new ExperimentDesign(
        List.of(networks.split(",", -1)),
        List.of(algorithms.split(",", -1)),
        runs,
        1,
        TWO_ITERATIONS,
        set,
        "",
        "");
  }

  private List<RunRecord> run(ExperimentDesign design) throws TimeoutException {
    WaitForAsyncUtils.waitForAsyncFx(30_000, () -> model.start(design));
    await(() -> !model.running().get());
    assertThat(model.results().get()).as(status()).isPresent();
    return model.results().get().orElseThrow().runs().runs();
  }

  private BatchHistory.Entry onlyEarlierBatch() throws TimeoutException {
    model = new ExperimentsModel(folder);
    model.findEarlierBatches();
    await(() -> !model.earlierBatches().get().isEmpty());
    assertThat(model.earlierBatches().get()).hasSize(1);
    return model.earlierBatches().get().get(0);
  }

  private Path runFile() throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "[0-9a-f]*[0-9a-f].csv")) {
      return files.iterator().next();
    }
  }

  private String status() {
    return model.status().message().get().text();
  }

  private static void await(Callable<Boolean> condition) throws TimeoutException {
    WaitForAsyncUtils.waitFor(
        40, TimeUnit.SECONDS, () -> WaitForAsyncUtils.waitForAsyncFx(30_000, condition));
  }
}
