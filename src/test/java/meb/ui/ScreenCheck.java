package meb.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.TableView;
import javax.imageio.ImageIO;
import meb.draw.Drawing;
import meb.draw.Exports;
import meb.draw.Page;
import meb.draw.Theme;
import meb.io.Csv;
import meb.model.BroadcastTree;
import meb.report.Table;
import meb.text.Figures;
import meb.ui.canvas.DrawingPane;
import meb.ui.canvas.NetworkView;
import meb.ui.export.Exhibit;
import meb.ui.export.Exhibits;
import meb.ui.export.ExportFormat;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Writes every exhibit in every format, and compares the files with the controls that are visible.
 */
record ScreenCheck(Node root, Path folder, String where) {
  private static final int SMALL = 200;

  private record Screen(
      List<Exhibit> exhibits,
      List<BroadcastTree> trees,
      List<Drawing> charts,
      List<List<Table.Row>> tables) {}

  /** {@code energies} are those printed beside the trees; without any, the trees' own. */
  void assertExportsMatch(List<String> energies) throws IOException {
    WaitForAsyncUtils.waitForFxEvents();
    Screen screen = WindowFixture.onFx(this::look);
    List<Exhibit.Tree> trees = all(screen.exhibits.stream(), Exhibit.Tree.class);
    assertThat(screen.exhibits).as(where).isNotEmpty();
    assertThat(trees).as(where).hasSameSizeAs(screen.trees);
    for (int index = 0; index < trees.size(); index++) {
      BroadcastTree shown = screen.trees.get(index);
      checkTree(
          trees.get(index),
          shown,
          energies.isEmpty() ? Figures.energy(shown.energy()) : energies.get(index));
    }
    for (Exhibit panes : all(screen.exhibits.stream(), Exhibit.Panes.class)) {
      screen.trees.forEach(
          tree ->
              assertThat(written(panes.formats().get(0)))
                  .content()
                  .contains("energy " + Figures.energy(tree.energy())));
    }

    List<Exhibit.Chart> charts = all(screen.exhibits.stream(), Exhibit.Chart.class);
    assertThat(charts).as(where).hasSameSizeAs(screen.charts);
    for (int index = 0; index < charts.size(); index++) {
      for (ExportFormat format : charts.get(index).formats()) {
        if (format.extension().equals("csv")) {
          assertThat(column(written(format), "Series"))
              .hasSize(
                  screen.charts.get(index).curves().orElseThrow().series().stream()
                      .mapToInt(series -> series.points().size())
                      .sum());
          continue;
        }
        Path expected = folder.resolve("expected." + format.extension());
        Exports.write(Page.ofChart(screen.charts.get(index)), Theme.LIGHT, SMALL, expected);
        assertThat(written(format)).as(where).hasSameBinaryContentAs(expected);
      }
    }

    List<Exhibit.Rows> tables = all(screen.exhibits.stream(), Exhibit.Rows.class);
    for (List<Table.Row> rows : screen.tables) {
      assertThat(tables).as(where).anySatisfy(table -> checkTable(table, rows));
    }
  }

  private Screen look() {
    List<Node> visible = visibleIn(root).toList();
    List<List<Table.Row>> tables = new ArrayList<>();
    for (Node node : visible) {
      if (node instanceof TableView<?> table) {
        table.getSortOrder().clear();
        sortByLastColumn(table);
        tables.add(all(table.getItems().stream(), Table.Row.class));
      }
    }
    return new Screen(
        Exhibits.in(root),
        all(visible.stream(), NetworkView.class).stream().map(NetworkView::tree).toList(),
        all(visible.stream(), DrawingPane.class).stream()
            .filter(pane -> pane.getHeight() > 60 && !(pane.getParent() instanceof NetworkView))
            .map(DrawingPane::drawing)
            .toList(),
        tables);
  }

  private static <T> void sortByLastColumn(TableView<T> table) {
    table.getSortOrder().add(table.getColumns().get(table.getColumns().size() - 1));
  }

  private void checkTree(Exhibit.Tree exhibit, BroadcastTree shown, String energy)
      throws IOException {
    for (ExportFormat format : exhibit.formats()) {
      Path file = written(format);
      switch (format.extension() + format.suffix()) {
        case "svg", "tex" -> assertThat(file).as(where).content().contains("energy " + energy);
        case "png", "gif" -> assertThat(ImageIO.read(file.toFile()).getWidth()).isEqualTo(SMALL);
        case "html" ->
            assertThat(file).as(where).content().contains("\"energy\":\"" + energy + "\"");
        case "csv-nodes" ->
            assertThat(column(file, "parent"))
                .as(where)
                .isEqualTo(
                    IntStream.of(shown.parents())
                        .mapToObj(
                            parent ->
                                parent == BroadcastTree.NONE
                                    ? ""
                                    : shown.network().node(parent).id())
                        .toList());
        case "csv-links" ->
            assertThat(column(file, "source"))
                .as(where)
                .isEqualTo(
                    shown.links().stream()
                        .map(link -> shown.network().node(link.parent()).id())
                        .toList());
        case "graphml" ->
            shown
                .links()
                .forEach(
                    link ->
                        assertThat(file)
                            .as(where)
                            .content()
                            .contains(
                                "source=\"n%d\" target=\"n%d\""
                                    .formatted(link.parent(), link.child())));
        default -> throw new AssertionError("Nothing checks " + format.label());
      }
    }
  }

  private void checkTable(Exhibit.Rows exhibit, List<Table.Row> shown) throws IOException {
    List<String> lines = Files.readAllLines(written(exhibit.formats().get(0)));
    assertThat(lines).hasSize(shown.size() + 1);
    for (int row = 0; row < shown.size(); row++) {
      assertThat(Csv.cells(lines.get(row + 1), ','))
          .isEqualTo(
              shown.get(row).cells().stream()
                  .map(
                      cell ->
                          cell.value().isPresent()
                              ? Figures.plain(cell.value().getAsDouble())
                              : Csv.text(cell.text()))
                  .toList());
    }
    assertThat(
            Files.readAllLines(written(exhibit.formats().get(1))).stream()
                .filter(line -> line.endsWith("\\\\")))
        .hasSize(shown.size() + Math.max(1, (shown.size() + 39) / 40));
  }

  private Path written(ExportFormat format) {
    Path file = folder.resolve("export." + format.extension());
    format.writer().write(file, Theme.LIGHT, SMALL);
    return file;
  }

  private static List<String> column(Path csv, String heading) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(csv).stream().map(line -> Csv.cells(line, ',')).toList();
    return rows.stream().skip(1).map(row -> row.get(rows.get(0).indexOf(heading))).toList();
  }

  private static Stream<Node> visibleIn(Node node) {
    return !node.isVisible()
        ? Stream.empty()
        : Stream.concat(
            Stream.of(node),
            node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(ScreenCheck::visibleIn)
                : Stream.empty());
  }

  private static <T> List<T> all(Stream<?> things, Class<T> type) {
    return things.filter(type::isInstance).map(type::cast).toList();
  }
}
