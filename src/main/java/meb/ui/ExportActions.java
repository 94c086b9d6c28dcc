package meb.ui;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import meb.draw.Exports;
import meb.draw.Theme;
import meb.model.InputException;
import meb.ui.controls.FilePrompts;
import meb.ui.controls.View;
import meb.ui.export.Exhibit;
import meb.ui.export.Exhibits;
import meb.ui.export.ExportFormat;
import meb.ui.state.BackgroundJobs;
import meb.ui.state.Status;
import meb.ui.tools.view.ToolContext;

/** Hands what the view has on show to other programs, as a file or on the clipboard. */
final class ExportActions {
  private final ToolContext context;
  private final Supplier<View> view;
  private final BackgroundJobs worker = new BackgroundJobs("meb-export");
  private String lastFormat = "";

  ExportActions(ToolContext context, Supplier<View> view) {
    this.context = context;
    this.view = view;
  }

  void export() {
    export(view.get().root());
  }

  /** The dialog starts with the first thing in {@code part} of the view. */
  void export(Node part) {
    List<Exhibit> exhibits = Exhibits.in(view.get().root());
    if (exhibits.isEmpty()) {
      refuse(new InputException("This view has no picture, chart or table on show."));
      return;
    }
    Optional<Exhibit> wanted = Exhibits.in(part).stream().findFirst();
    Exhibit first =
        exhibits.stream()
            .filter(
                each ->
                    wanted
                        .filter(
                            other ->
                                other.getClass() == each.getClass()
                                    && other.title().equals(each.title()))
                        .isPresent())
            .findFirst()
            .orElse(exhibits.get(0));
    new ExportDialog(exhibits, first, lastFormat, context.appearance())
        .ask(context.dialogs(), this::copy)
        .ifPresent(choice -> write(choice, networkName(exhibits)));
  }

  private static Optional<String> networkName(List<Exhibit> exhibits) {
    return exhibits.stream()
        .filter(Exhibit.Tree.class::isInstance)
        .map(tree -> ((Exhibit.Tree) tree).document().network().name())
        .findFirst();
  }

  private void write(ExportDialog.Choice choice, Optional<String> network) {
    String title = choice.exhibit().title();
    ExportFormat format = choice.format();
    lastFormat = format.label();
    Theme theme = context.appearance().theme().get();
    Status status = status();
    context
        .prompts()
        .toSave(
            "Export: " + title,
            network.map(name -> name + "-").orElse("")
                + FilePrompts.fileName(title)
                + format.suffix(),
            format.extension())
        .ifPresent(
            file -> {
              status.tell("Exporting " + file + "…");
              worker.run(
                  () -> {
                    format.writer().write(file, theme, choice.width());
                    return file;
                  },
                  written -> status.tell("Exported “" + title + "” to " + written + "."),
                  problem -> {
                    status.warn("Nothing was exported.");
                    refuse(problem);
                  });
            });
  }

  void copyPicture() {
    copyFirst(
        "picture", exhibit -> exhibit instanceof Exhibit.Tree || exhibit instanceof Exhibit.Panes);
  }

  void copyChart() {
    copyFirst("chart", Exhibit.Chart.class::isInstance);
  }

  void copyTable() {
    copyFirst("table", Exhibit.Rows.class::isInstance);
  }

  private void copyFirst(String kind, Predicate<Exhibit> wanted) {
    Exhibits.in(view.get().root()).stream()
        .filter(wanted)
        .findFirst()
        .ifPresentOrElse(
            this::copy, () -> refuse(new InputException("This view has no " + kind + " on show.")));
  }

  private void copy(Exhibit exhibit) {
    Theme theme = context.appearance().theme().get();
    Status status = status();
    worker.<Map<DataFormat, Object>>run(
        () ->
            exhibit instanceof Exhibit.Drawn drawn
                ? Map.of(
                    DataFormat.IMAGE,
                    new Image(
                        new ByteArrayInputStream(
                            Exports.png(drawn.page(), theme, Exports.DEFAULT_PNG_WIDTH))))
                : Map.of(DataFormat.PLAIN_TEXT, ((Exhibit.Rows) exhibit).table().tabSeparated()),
        content -> {
          Clipboard.getSystemClipboard().setContent(content);
          status.tell("“" + exhibit.title() + "” is on the clipboard.");
        },
        this::refuse);
  }

  private Status status() {
    return view.get().status().orElse(context.model().status());
  }

  private void refuse(InputException problem) {
    context.dialogs().refuse("This could not be exported", problem);
  }
}
