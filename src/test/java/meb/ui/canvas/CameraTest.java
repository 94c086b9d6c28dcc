package meb.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import meb.draw.Viewport;
import meb.model.Bounds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CameraTest {
  private final Camera camera = new Camera();

  @ParameterizedTest
  @ValueSource(ints = {300, 640, 1900})
  void aFittedNetworkStaysClearOfTheButtons(int width) {
    camera.keepClear(24, 42);
    camera.fit(new Bounds(0, 0, 1000, 100));

    assertThat(camera.viewport(width, 600).screenX(1000)).isLessThan(width - 42 - 10);
  }

  @ParameterizedTest
  @ValueSource(ints = {300, 1900})
  void aGlideStartsFromTheViewAsItIs(int width) {
    camera.keepClear(24, 42);
    Viewport seen = new Viewport(7, -3, 2.5, width, 600);
    camera.fit(camera.boundsFor(seen));

    Viewport fitted = camera.viewport(width, 600);
    assertThat(fitted.screenX(100)).isCloseTo(seen.screenX(100), within(1e-6));
    assertThat(fitted.screenY(100)).isCloseTo(seen.screenY(100), within(1e-6));
  }
}
