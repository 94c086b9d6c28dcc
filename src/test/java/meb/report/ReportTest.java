package meb.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import meb.draw.Page;
import meb.draw.RecordingSurface;
import meb.experiment.Batch;
import meb.experiment.BatchNetwork;
import meb.experiment.BatchRun;
import meb.experiment.Limit;
import meb.experiment.RunSet;
import meb.experiment.Shard;
import meb.io.Problem;
import meb.solve.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final Limit LIMIT = Limit.of(Budget.UNLIMITED.withIterations(1), false);

  @TempDir Path folder;

  @Test
  void aWholeBatchIsNotMarked() {
    Report.Section section = only(run("a", bench("u20.00,u20.01", "bip,mst", 2, "")));
    assertThat(section.warning()).isEmpty();
    assertThat(section.blocks()).noneMatch(block -> block.title().contains("partial"));
    assertThat(column(section, "Summary", "Runs")).containsExactly("4", "4");
  }

  @Test
  void aCancelledBatchIsComparedOnlyWhereAllHaveFinished() throws IOException {
    Path file = firstRows(7, run("a", bench("u20.00,u20.01", "bip,mst", 3, "")));
    Report.Section section = only(file);
    assertThat(section.warning()).contains("7 of 12 runs", "leaves out 1 run.");
    assertThat(column(section, "Summary", "Runs")).containsExactly("3", "3");
    assertThat(column(section, "By network", "Runs")).containsExactly("2", "2", "1", "1");
    assertThat(column(section, "Not compared", "Seed")).containsExactly("2");
    for (Report.Block block : section.blocks().subList(0, section.blocks().size() - 1)) {
      assertThat(block.title()).endsWith("(partial)");
      if (block instanceof Table table) {
        assertThat(List.of(table.csv(), table.latex())).allMatch(text -> text.contains("partial"));
      } else {
        assertThat(texts(section, block.title())).anyMatch(text -> text.startsWith("Partial"));
      }
    }
    HtmlReport.write(Report.of(RunSet.read(List.of(file))), folder.resolve("r.html"));
    assertThat(folder.resolve("r.html")).content().contains(section.warning());
  }

  @Test
  void aBatchCutBetweenTwoRoundsIsStillPartialAndStaysSoWhenSaved() throws IOException {
    Path file = firstRows(4, run("a", bench("u20.00,u20.01", "bip,mst", 3, "")));
    RunSet.read(List.of(file)).write(folder.resolve("saved"));
    assertThat(only(folder.resolve("saved")).warning()).startsWith("Partial batch: 4 of 12 runs");
  }

  @Test
  void aBatchThatWasCutAndThenGrewIsWhole() throws IOException {
    Path file = firstRows(3, run("a", bench("u20.00", "bip,mst", 2, "")));
    Path before = Files.copy(file, folder.resolve("before"));
    run("a", bench("u20.00", "bip,mst", 3, ""));
    assertThat(only(before, file).warning()).isEmpty();
  }

  @Test
  void aWholeBatchIsNotMarkedForAPartialOneBesideIt() throws IOException {
    Path partial = firstRows(1, run("a", bench("u20.00", "bip", 2, "")));
    assertThat(report(partial, run("b", bench("u20.00", "bip", 1, "alpha=3"))).sections())
        .map(section -> section.warning().isEmpty())
        .containsExactly(false, true);
  }

  @Test
  void shardsArePartialUntilAllAreThere() {
    Batch batch = bench("u20.00,u20.01", "bip,mst", 2, "");
    Path first = run("1", batch, new Shard(1, 2));
    assertThat(only(first).warning()).contains("4 of 8 runs", "nothing is compared");
    assertThat(only(first, run("2", batch, new Shard(2, 2))).warning()).isEmpty();
  }

  @Test
  void wholeBatchesKeepAllTheirSeedsButOnlyTheirCommonNetworks() {
    Report.Section section =
        only(
            run("a", bench("u20.00,u20.01", "bip", 3, "")),
            run("b", bench("u20.01", "mst", 1, "")));
    assertThat(section.warning()).contains("not all run on the same cases", "leaves out 3 runs");
    assertThat(column(section, "By network", "Network")).containsOnly("u20.01");
    assertThat(column(section, "Summary", "Runs")).containsExactlyInAnyOrder("3", "1");
  }

  @Test
  void repairsAreComparedOnlyOnTheDamageThatAllHaveMended() throws IOException {
    Batch batch =
        Batch.failures(
            networks("u20.00", ""),
            Batch.algorithms(List.of("cip", "spt")),
            List.of(25.0),
            List.of(),
            1,
            1);
    Report.Section section = only(firstRows(5, run("a", batch)));
    assertThat(column(section, "Excess in percent", "Cases")).containsExactly("2", "2");
    assertThat(texts(section, "Excess over")).contains("cip", "spt", "25 %");
  }

  @Test
  void theBestRepairAddsAFigureAndLeavesThePapersAsItWas() throws IOException {
    Batch batch =
        Batch.failures(
            networks("u20.00", ""),
            Batch.algorithms(List.of("spt", "exact")),
            List.of(25.0),
            List.of(),
            1,
            1);
    Report.Section section = only(firstRows(8, run("a", batch)));
    assertThat(column(section, "Excess in percent", "spt")).containsOnly("0.000");
    assertThat(column(section, "Excess over the best repair, in percent", "spt"))
        .doesNotContain("0.000");
    assertThat(column(section, "Excess over the best repair, in percent", "Proved"))
        .containsExactly("4", "4");
  }

  @Test
  void aFileWithoutAPlanResumesInItsOwnFormAndShowsItsGaps() throws IOException {
    Path old =
        Files.copy(
            Path.of("src/test/resources/release/files/runs-failures.csv"), folder.resolve("old"));
    assertThat(report(old).sections()).allMatch(section -> section.warning().isEmpty());
    assertThat(only(firstRows(3, old)).warning()).startsWith("Partial batch");
    run(
        "old",
        Batch.failures(
            networks("u20.00", ""),
            Batch.algorithms(List.of("cip", "bip")),
            List.of(50.0),
            List.of(20.0),
            1,
            2));
    assertThat(Files.readAllLines(old)).hasSize(9).allMatch(row -> row.split(",", -1).length == 21);
    assertThat(report(old).sections())
        .allMatch(section -> section.warning().isEmpty())
        .allMatch(section -> section.note().endsWith("The problem: alpha 2, source 0."));
  }

  @Test
  void eachProblemIsNamedAndKeptApart() {
    String variant = "alpha=4 source=3 max-range=700 relay-cost=50 receivers=1,2";
    assertThat(
            report(
                    run("a", bench("u20.00", "bip", 1, variant)),
                    run("b", bench("u20.00", "bip", 1, "")))
                .sections())
        .map(section -> section.note().substring(section.note().indexOf("The problem")))
        .containsExactly(
            "The problem: alpha 2, source 0.",
            "The problem: alpha 4, source 3, range 700, relay cost 50, 2 receivers.");
  }

  @Test
  void aTableOfCostsIsNotSaidToHaveAnAlpha() {
    Report.Section section =
        only(run("a", bench("u20.00,src/test/resources/release/files/costs.json", "bip", 1, "")));
    assertThat(section.note()).contains("The problems differ: alpha 2, source 0; given costs");
    assertThat(column(section, "By network", "Network")).contains("u20.00 (alpha 2, source 0)");
  }

  @Test
  void sweptValuesStandInTheOrderOfTheirNumbersInTablesAndCharts() {
    Batch batch =
        Batch.bench(
            networks("u20.00", ""),
            Batch.algorithms(List.of("pso")),
            List.of("particles=100,9,20"),
            LIMIT,
            1,
            1);
    Report.Section section = only(run("a", batch));
    String[] names = {"pso particles=9", "pso particles=20", "pso particles=100"};
    assertThat(column(section, "Summary", "Algorithm")).containsExactly(names);
    assertThat(texts(section, "Excess of every run")).containsSubsequence(names);
    assertThat(texts(section, "Time to target")).containsSubsequence(names);
  }

  @Test
  void anExportedChartHoldsAllItsLabelsApart() {
    Report.Section boxes =
        only(
            run(
                "a",
                bench(
                    "u20.00",
                    "cip,bip,abc,gpbe,mst,spt,sweep,ewma,shrink,intensified,mst+sweep",
                    1,
                    "")));
    List<Double> shares = DoubleStream.iterate(50.5, share -> share + 1).limit(14).boxed().toList();
    Report.Section bars =
        only(
            run(
                "b",
                Batch.failures(
                    networks("u20.00", ""),
                    Batch.algorithms(List.of("cip")),
                    shares,
                    List.of(),
                    1,
                    1)));
    for (Report.Block block :
        List.of(
            block(boxes, "Excess of"),
            block(boxes, "Excess of").markedPartial(),
            block(bars, "Excess over"))) {
      Page page = Page.ofChart(((Report.Figure) block).drawing());
      double height = page.pageHeight(900);
      List<RecordingSurface.Text> texts = RecordingSurface.of(page, 900, height).texts;
      assertThat(texts)
          .hasSizeGreaterThan(12)
          .allMatch(text -> new Rectangle2D.Double(0, 0, 900, height).contains(text.box()))
          .allMatch(
              text ->
                  texts.stream().filter(other -> other.box().intersects(text.box())).count() == 1);
    }
  }

  private static List<BatchNetwork> networks(String names, String problem) {
    return BatchNetwork.all(List.of(names.split(",", -1)), Problem.parse(problem));
  }

  private static Batch bench(String networks, String algorithms, int runs, String problem) {
    return Batch.bench(
        networks(networks, problem),
        Batch.algorithms(List.of(algorithms.split(",", -1))),
        List.of(),
        LIMIT,
        1,
        runs);
  }

  private Path run(String name, Batch batch) {
    return run(name, batch, Shard.WHOLE);
  }

  private Path run(String name, Batch batch, Shard shard) {
    new BatchRun(batch, shard, () -> false).run(folder.resolve(name), Stream.empty(), 1, () -> {});
    return folder.resolve(name);
  }

  private static Path firstRows(int count, Path file) throws IOException {
    return Files.write(file, Files.readAllLines(file).subList(0, 1 + count));
  }

  private static Report report(Path... files) {
    return Report.of(RunSet.read(List.of(files)));
  }

  private static Report.Section only(Path... files) {
    List<Report.Section> sections = report(files).sections();
    assertThat(sections).hasSize(1);
    return sections.get(0);
  }

  private static Report.Block block(Report.Section section, String title) {
    Predicate<Report.Block> named = block -> block.title().startsWith(title);
    return section.blocks().stream().filter(named).findFirst().orElseThrow();
  }

  private static List<String> column(Report.Section section, String title, String heading) {
    Table table = (Table) block(section, title);
    int column =
        table.headings().stream()
            .map(each -> each.replace(Report.PARTIAL, ""))
            .toList()
            .indexOf(heading);
    return table.rows().stream().map(row -> row.cells().get(column).text()).toList();
  }

  private static List<String> texts(Report.Section section, String title) {
    Report.Figure figure = (Report.Figure) block(section, title);
    return RecordingSurface.of(figure.drawing(), 880, figure.height()).texts.stream()
        .map(RecordingSurface.Text::text)
        .toList();
  }
}
