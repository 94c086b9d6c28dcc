package meb.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PixelLayerTest {
  private static final Colour RED = new Colour(0xFF0000, 1);

  private static double area(Consumer<PixelLayer> drawing) {
    PixelLayer layer = new PixelLayer(40, 30);
    drawing.accept(layer);
    return IntStream.of(layer.pixels()).map(pixel -> pixel >>> 24).sum() / 255.0;
  }

  @Test
  void aShapeCoversItsArea() {
    assertThat(area(layer -> layer.ring(20.3, 15.7, -1, 6, RED)))
        .isCloseTo(36 * Math.PI, within(1.0));
    assertThat(area(layer -> layer.ring(20, 15, 5, 6, RED))).isCloseTo(11 * Math.PI, within(1.0));
    assertThat(area(layer -> layer.rect(1.5, 2.25, 4, 6, RED))).isCloseTo(2.5 * 3.75, within(0.1));
    assertThat(area(layer -> layer.line(5, 25, 17, 9, 0.7, RED))).isCloseTo(20 * 0.7, within(0.3));
    assertThat(area(layer -> layer.line(30, 3, 14, 15, 2, RED.faded(0.5))))
        .isCloseTo(20, within(0.3));
  }

  @Test
  void whatLiesOutsideIsLeftOut() {
    assertThat(area(layer -> layer.ring(0, 0, -1, 6, RED))).isCloseTo(9 * Math.PI, within(0.5));
    assertThat(area(layer -> layer.line(-1e9, 10, 1e9, 10, 1, RED))).isCloseTo(40, within(0.3));
  }

  @Test
  void aLaterShapeLiesOverAnEarlierOne() {
    PixelLayer layer = new PixelLayer(1, 1);
    layer.rect(0, 0, 1, 1, RED);
    layer.rect(0, 0, 1, 1, new Colour(0x0000FF, 0.5));
    assertThat(layer.pixels()).containsExactly(0xFE7F007F);
  }
}
