package meb.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import meb.radio.PlanImage;
import org.junit.jupiter.api.Test;

class PlanNegativesTest {
  private static final int WHITE = 0xFFFFFFFF;
  private static final int BLACK = 0xFF000000;
  private static final int CLEAR = 0;

  @Test
  void inkTurnsWhiteAndPaperClear() throws IOException {
    BufferedImage negative =
        PlanNegatives.of(row(BLACK, WHITE, CLEAR, WHITE, WHITE)).orElseThrow().pixels();
    assertThat(negative.getRGB(0, 0)).isEqualTo(WHITE);
    assertThat(negative.getRGB(1, 0) >>> 24).isZero();
    assertThat(negative.getRGB(2, 0) >>> 24).isZero();
  }

  @Test
  void aDarkPictureHasNone() throws IOException {
    assertThat(PlanNegatives.of(row(BLACK, WHITE))).isEmpty();
  }

  private static PlanImage row(int... colours) throws IOException {
    BufferedImage image = new BufferedImage(colours.length, 1, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, colours.length, 1, colours, 0, colours.length);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ImageIO.write(image, "png", file);
    return new PlanImage(file.toByteArray());
  }
}
