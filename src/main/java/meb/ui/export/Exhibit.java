package meb.ui.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import meb.draw.CurveChart;
import meb.draw.Drawing;
import meb.draw.Gif;
import meb.draw.Page;
import meb.draw.Picture;
import meb.io.Document;
import meb.io.TreeFiles;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.report.Cell;
import meb.report.Table;
import meb.solve.catalogue.Catalogue;
import meb.teach.AnimationFrames;
import meb.teach.Replay;
import meb.teach.share.RunPage;

/**
 * Something on the screen, as it was when it was asked for. Save, Export and Copy take only these.
 */
public sealed interface Exhibit {
  String title();

  List<ExportFormat> formats();

  /** One that is drawn. */
  sealed interface Drawn extends Exhibit {
    Page page();
  }

  /** A network with its tree. {@code document} is what Save takes while it is on show. */
  record Tree(String title, Document document, Picture page, Optional<Supplier<Replay>> programRun)
      implements Drawn {
    /** Without {@code programRun}, the record of a user's program that made the tree. */
    public Tree(String title, Document document, Picture page) {
      this(title, document, page, Optional.empty());
    }

    /** A packet on its way, or a game's ranges, is only a picture: its powers are not a tree's. */
    public boolean showsDocument() {
      return page.tree().equals(document.tree())
          && Energies.same(
              page.emphasis().energy().orElse(page.tree().energy()), page.tree().energy());
    }

    @Override
    public List<ExportFormat> formats() {
      List<ExportFormat> formats = new ArrayList<>(ExportFormat.ofPage(page));
      if (!showsDocument()) {
        return formats;
      }
      if (!document.repairLinks().isEmpty()
          || Catalogue.find(document.result().setup().algorithm()).isPresent()) {
        formats.add(
            new ExportFormat(
                "GIF of its run or repair",
                "",
                "gif",
                OptionalInt.of(Gif.DEFAULT_WIDTH),
                (file, theme, width) ->
                    Gif.write(AnimationFrames.of(document, page.layers()), theme, width, file)));
      }
      formats.add(
          new ExportFormat(
              "Web page of its run or repair",
              "",
              "html",
              OptionalInt.empty(),
              (file, theme, width) ->
                  programRun.ifPresentOrElse(
                      replay -> RunPage.write(document, replay.get(), theme, file),
                      () -> RunPage.write(document, theme, file))));
      BroadcastTree tree = document.tree();
      formats.add(ExportFormat.ofCsv("Nodes as CSV", "-nodes", () -> TreeFiles.NODES.format(tree)));
      formats.add(ExportFormat.ofCsv("Links as CSV", "-links", () -> TreeFiles.LINKS.format(tree)));
      formats.add(
          ExportFormat.ofText("GraphML", "", "graphml", () -> TreeFiles.GRAPHML.format(tree)));
      return formats;
    }
  }

  /** Several trees in one picture. */
  record Panes(String title, Page page) implements Drawn {
    @Override
    public List<ExportFormat> formats() {
      return ExportFormat.ofPage(page);
    }
  }

  /** A chart. */
  record Chart(String title, Drawing drawing) implements Drawn {
    @Override
    public Page page() {
      return Page.ofChart(drawing);
    }

    @Override
    public List<ExportFormat> formats() {
      return Stream.concat(
              ExportFormat.ofPage(page()).stream(),
              drawing
                  .curves()
                  .map(
                      curves ->
                          ExportFormat.ofCsv("Its points as CSV", "", () -> points(curves).csv()))
                  .stream())
          .toList();
    }

    private Table points(CurveChart curves) {
      List<Table.Row> rows = new ArrayList<>();
      for (CurveChart.Series series : curves.series()) {
        series.points().stream()
            .filter(point -> Double.isFinite(point.y()))
            .forEach(
                point ->
                    rows.add(
                        new Table.Row(
                            List.of(
                                Cell.text(series.name()),
                                Cell.energy(point.x()),
                                Cell.energy(point.y())))));
      }
      return new Table(title, "", List.of("Series", curves.acrossTitle(), curves.upTitle()), rows);
    }
  }

  /** A table, with its rows in the order on the screen. */
  record Rows(Table table) implements Exhibit {
    @Override
    public String title() {
      return table.title();
    }

    @Override
    public List<ExportFormat> formats() {
      return List.of(
          ExportFormat.ofCsv("CSV", "", table::csv),
          ExportFormat.ofText("LaTeX", "", "tex", table::latex));
    }
  }
}
