package meb.ui;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.control.ComboBox;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import meb.draw.Exports;
import meb.draw.Gif;
import meb.draw.Layer;
import meb.draw.Page;
import meb.draw.Picture;
import meb.draw.Theme;
import meb.io.Document;
import meb.io.TreeFiles;
import meb.model.BroadcastTree;
import meb.model.InputException;
import meb.teach.AnimationFrames;
import meb.ui.controls.Choices;
import meb.ui.controls.Field;
import meb.ui.controls.Form;
import meb.ui.controls.View;
import meb.ui.state.BackgroundJobs;
import meb.ui.tools.view.ToolContext;

/** Pictures, animations and tables for other programs. Pictures are of the view on show. */
final class ExportActions {
  private final ToolContext context;
  private final Supplier<View> view;
  private final BackgroundJobs worker = new BackgroundJobs("meb-export");

  private enum Motif {
    NETWORK("The network"),
    CHART("The chart"),
    FILM("The last run or repair, animated");

    private final String label;

    Motif(String label) {
      this.label = label;
    }
  }

  private enum Format {
    SVG("SVG", "svg"),
    PNG("PNG", "png"),
    TIKZ("TikZ", "tex");

    private final String label;
    private final String extension;

    Format(String label, String extension) {
      this.label = label;
      this.extension = extension;
    }
  }

  ExportActions(ToolContext context, Supplier<View> view) {
    this.context = context;
    this.view = view;
  }

  void exportPicture() {
    ComboBox<Motif> motif =
        Choices.box(
            Stream.of(Motif.values())
                .filter(each -> each != Motif.CHART || view.get().chart().isPresent())
                .toList(),
            each -> each.label,
            Motif.NETWORK);
    ComboBox<Format> format = Choices.box(List.of(Format.values()), each -> each.label, Format.SVG);
    Field<Double> width = Field.number(Exports.WIDTH, Exports.DEFAULT_PNG_WIDTH);
    BooleanBinding film = motif.valueProperty().isEqualTo(Motif.FILM);
    film.subscribe(
        (before, now) ->
            width
                .control()
                .setText(Integer.toString(now ? Gif.DEFAULT_WIDTH : Exports.DEFAULT_PNG_WIDTH)));
    format.disableProperty().bind(film);
    width
        .control()
        .disableProperty()
        .bind(film.not().and(format.valueProperty().isNotEqualTo(Format.PNG)));
    Form form = new Form();
    form.add("What", motif);
    form.add("Format", format);
    form.explain("An animation is a GIF");
    form.add("Width", width);
    form.explain("In pixels; it is drawn anew at that size");
    if (!context.dialogs().confirm("Export a picture", form.root(), "Export…", form.invalid())) {
      return;
    }
    int pixels = width.value().get().intValue();
    Theme theme = context.appearance().theme().get();
    if (film.get()) {
      Document document = context.model().document();
      Set<Layer> layers = context.appearance().layers().get();
      export(
          "", "gif", file -> Gif.write(AnimationFrames.of(document, layers), theme, pixels, file));
    } else {
      Page page = page(motif.getValue());
      export(
          motif.getValue() == Motif.CHART ? "-chart" : "",
          format.getValue().extension,
          file -> Exports.write(page, theme, pixels, file));
    }
  }

  private Page page(Motif motif) {
    return view.get()
        .chart()
        .filter(any -> motif == Motif.CHART)
        .map(Page::ofChart)
        .or(view.get()::picture)
        .orElseGet(() -> Picture.of(context.model().document().tree()));
  }

  void exportTree(TreeFiles kind) {
    BroadcastTree tree = context.model().document().tree();
    export(
        kind == TreeFiles.GRAPHML ? "" : "-" + kind.name().toLowerCase(Locale.ROOT),
        kind.extension(),
        file -> kind.write(tree, file));
  }

  private void export(String suffix, String extension, Consumer<Path> writer) {
    context
        .prompts()
        .toSave("Export", context.model().document().network().name() + suffix, extension)
        .ifPresent(
            file -> {
              context.model().status().tell("Exporting " + file + "…");
              worker.run(
                  () -> {
                    writer.accept(file);
                    return file;
                  },
                  written -> context.model().status().tell("Exported " + written + "."),
                  this::refuse);
            });
  }

  void copyNetwork() {
    copy(page(Motif.NETWORK));
  }

  void copyChart() {
    if (view.get().chart().isPresent()) {
      copy(page(Motif.CHART));
    } else {
      refuse(new InputException("This view has no chart to copy."));
    }
  }

  private void copy(Page page) {
    Theme theme = context.appearance().theme().get();
    worker.run(
        () ->
            new Image(
                new ByteArrayInputStream(Exports.png(page, theme, Exports.DEFAULT_PNG_WIDTH))),
        image -> {
          Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
          context.model().status().tell("The picture is on the clipboard.");
        },
        this::refuse);
  }

  private void refuse(InputException problem) {
    context.model().status().warn("Nothing was exported.");
    context.dialogs().refuse("This could not be exported", problem);
  }
}
