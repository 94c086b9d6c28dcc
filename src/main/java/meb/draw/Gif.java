package meb.draw;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import meb.io.Outputs;
import meb.model.Bounds;
import meb.model.InputException;

/** Writes frames as an animated GIF that loops. */
public final class Gif {
  public static final int DEFAULT_WIDTH = 720;
  private static final int MOST_WIDTH = 2_000;

  /** A picture, and how long it stays. */
  public record Frame(Picture picture, double seconds) {}

  private Gif() {}

  /** All frames show the same part of the plane, which holds the discs of every one. */
  public static void write(List<Frame> frames, Theme theme, int width, Path file) {
    if (width > MOST_WIDTH) {
      throw new InputException("a GIF can be at most 2,000 pixels wide");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(stream);
      writer.prepareWriteSequence(null);
      Palette palette = new Palette(theme);
      Bounds extent = PicturePage.extentOf(frames.stream().map(Frame::picture).toList());
      double height = new PicturePage(frames.get(0).picture, extent).pageHeight(Exports.PAGE_WIDTH);
      for (int index = 0; index < frames.size(); index++) {
        Page page = new PicturePage(frames.get(index).picture, extent);
        BufferedImage image = palette.reduce(Exports.image(page, theme, height, width));
        writer.writeToSequence(
            new IIOImage(
                image, null, metadata(writer, image, frames.get(index).seconds, index == 0)),
            null);
      }
      writer.endWriteSequence();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    Outputs.write(file, bytes.toByteArray());
  }

  private static IIOMetadata metadata(
      ImageWriter writer, BufferedImage image, double seconds, boolean first) throws IOException {
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    // Without a size the writer silently ignores all that follows, and so the delay and the loop.
    IIOMetadataNode descriptor = child(root, "ImageDescriptor");
    descriptor.setAttribute("imageLeftPosition", "0");
    descriptor.setAttribute("imageTopPosition", "0");
    descriptor.setAttribute("imageWidth", Integer.toString(image.getWidth()));
    descriptor.setAttribute("imageHeight", Integer.toString(image.getHeight()));
    descriptor.setAttribute("interlaceFlag", "FALSE");
    IIOMetadataNode control = child(root, "GraphicControlExtension");
    control.setAttribute("disposalMethod", "none");
    control.setAttribute("userInputFlag", "FALSE");
    control.setAttribute("transparentColorFlag", "FALSE");
    control.setAttribute("transparentColorIndex", "0");
    control.setAttribute("delayTime", Long.toString(Math.round(100 * seconds)));
    if (first) {
      IIOMetadataNode loop = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
      loop.setAttribute("applicationID", "NETSCAPE");
      loop.setAttribute("authenticationCode", "2.0");
      loop.setUserObject(new byte[] {1, 0, 0});
    }
    // A merge would keep the default colour table, which overrides the image's own.
    metadata.setFromTree(metadata.getNativeMetadataFormatName(), root);
    return metadata;
  }

  private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
    IIOMetadataNode child = new IIOMetadataNode(name);
    parent.appendChild(child);
    return child;
  }
}
