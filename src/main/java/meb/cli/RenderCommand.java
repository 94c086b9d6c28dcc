package meb.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import meb.draw.ColourRole;
import meb.draw.ConvergenceChart;
import meb.draw.Exports;
import meb.draw.Gif;
import meb.draw.Layer;
import meb.draw.Page;
import meb.draw.Picture;
import meb.draw.Theme;
import meb.io.Document;
import meb.io.KnownEnergy;
import meb.io.Outputs;
import meb.model.InputException;
import meb.radio.Units;
import meb.teach.AnimationFrames;
import meb.teach.share.RunPage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Draws a saved tree into a file. */
@Command(
    name = "render",
    description =
        "Draw a saved tree as SVG, PNG or TikZ, or the run or repair that made it as an animated"
            + " GIF, or as a web page that steps through it.",
    footer = {"%nExample:", "  meb render tree.json --out tree.svg"})
final class RenderCommand implements Runnable {
  @Mixin private SavedInput input;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The picture to write; its name ends in .svg, .png, .tex, .gif or .html.")
  private Path file = Path.of("");

  @Option(names = "--chart", description = "Draw the convergence chart in place of the network.")
  private boolean chart;

  @Option(names = "--theme", paramLabel = "NAME", description = "light or dark (default: light).")
  private Theme theme = Theme.LIGHT;

  @Option(
      names = "--width",
      paramLabel = "PIXELS",
      description = "The width of a PNG or a GIF (default: 1800 and 720).")
  private @Nullable Integer width;

  @Override
  public void run() {
    if (width != null) {
      Exports.WIDTH.check(width);
    }
    Outputs.requireWritable(file);
    Document document = input.read();
    if (file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
      RunPage.write(document, theme, file);
    } else if (file.toString().toLowerCase(Locale.ROOT).endsWith(".gif")) {
      if (chart) {
        throw new InputException("a chart can be drawn as .svg, .png or .tex, but not as .gif");
      }
      Gif.write(
          AnimationFrames.of(document, Layer.usual()),
          theme,
          Objects.requireNonNullElse(width, Gif.DEFAULT_WIDTH),
          file);
    } else {
      Exports.write(
          chart ? chartOf(document) : Picture.of(document.tree()),
          theme,
          Objects.requireNonNullElse(width, Exports.DEFAULT_PNG_WIDTH),
          file);
    }
  }

  private static Page chartOf(Document document) {
    if (document.result().convergence().size() < 2) {
      throw new InputException(
          "this tree was not made by a search, so it has no convergence chart");
    }
    List<ConvergenceChart.Level> levels =
        KnownEnergy.of(document)
            .map(
                known ->
                    new ConvergenceChart.Level(known.label(), known.energy(), ColourRole.NEW_LINK))
            .stream()
            .toList();
    return Page.ofChart(
        new ConvergenceChart(
            document.result().convergence(),
            "Mean",
            levels,
            "",
            OptionalLong.empty(),
            Units.of(document.network())));
  }
}
