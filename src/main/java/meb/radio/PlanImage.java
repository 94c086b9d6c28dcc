package meb.radio;

import java.awt.color.CMMException;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import meb.model.InputException;
import meb.text.Figures;
import org.jspecify.annotations.Nullable;

/** A PNG or JPEG, as the bytes of its file. */
public final class PlanImage {
  public static final int MAX_BYTES = 30 << 20;
  private static final long MAX_PIXELS = 50_000_000;

  /** Larger pictures are thinned out as they are read; every graphics card takes this size. */
  private static final int LONGEST_SIDE = 4_096;

  private final byte[] bytes;
  private final boolean png;
  private final int width;
  private final int height;
  private final BufferedImage pixels;

  /** Looks at the picture's size before it takes memory for its pixels. */
  public PlanImage(byte[] file) {
    if (file.length > MAX_BYTES) {
      throw new InputException("the picture is larger than the limit of 30 MB");
    }
    png = startsWith(file, 0x89, 'P', 'N', 'G');
    if (!png && !startsWith(file, 0xFF, 0xD8, 0xFF)) {
      throw new InputException("this is no PNG or JPEG picture");
    }
    bytes = file.clone();
    ImageReader reader = ImageIO.getImageReadersByFormatName(format()).next();
    try (ImageInputStream stream =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      reader.setInput(stream, true, true);
      width = reader.getWidth(0);
      height = reader.getHeight(0);
      if ((long) width * height > MAX_PIXELS) {
        throw new InputException(
            "the picture has %s x %s pixels, more than the limit of 50 megapixels"
                .formatted(Figures.whole(width), Figures.whole(height)));
      }
      ImageReadParam thinned = reader.getDefaultReadParam();
      thinned.setSourceSubsampling(
          (width - 1) / LONGEST_SIDE + 1, (height - 1) / LONGEST_SIDE + 1, 0, 0);
      pixels = reader.read(0, thinned);
    } catch (IOException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | NegativeArraySizeException
        | CMMException e) {
      throw new InputException("the picture is damaged, or of a kind that cannot be read", e);
    } finally {
      reader.dispose();
    }
  }

  private static boolean startsWith(byte[] file, int... signature) {
    return file.length > signature.length
        && IntStream.range(0, signature.length).allMatch(i -> (file[i] & 0xFF) == signature[i]);
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  /** "png" or "jpeg". */
  public String format() {
    return png ? "png" : "jpeg";
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** At most 4,096 a side. They are shared: do not draw on them. */
  public BufferedImage pixels() {
    return pixels;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof PlanImage that && Arrays.equals(bytes, that.bytes));
  }

  @Override
  public int hashCode() {
    return bytes.length;
  }
}
