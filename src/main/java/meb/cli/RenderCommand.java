package meb.cli;

import java.nio.file.Path;
import meb.draw.Exports;
import meb.draw.Picture;
import meb.draw.Theme;
import meb.model.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Draws a saved tree into a file. */
@Command(
    name = "render",
    description = "Draw a saved tree as SVG or PNG.",
    footer = {"%nExample:", "  meb render tree.json --out tree.svg"})
final class RenderCommand implements Runnable {
  private static final int MIN_WIDTH = 100;
  private static final int MAX_WIDTH = 6_000;

  @Mixin private SavedInput input;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The picture to write; its name ends in .svg or .png.")
  private Path file = Path.of("");

  @Option(names = "--theme", paramLabel = "NAME", description = "light or dark (default: light).")
  private Theme theme = Theme.LIGHT;

  @Option(
      names = "--width",
      paramLabel = "PIXELS",
      description = "The width of a PNG (default: ${DEFAULT-VALUE}).")
  private int width = Exports.DEFAULT_PNG_WIDTH;

  @Override
  public void run() {
    if (width < MIN_WIDTH || width > MAX_WIDTH) {
      throw new InputException(
          "--width must be from " + MIN_WIDTH + " to " + MAX_WIDTH + ", not " + width);
    }
    Exports.write(Picture.of(input.read().tree()), theme, width, file);
  }
}
