package meb.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;

class FiguresTest {
  @Test
  void numbersLookTheSameInAGermanLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(Figures.energy(376656.11)).isEqualTo("376,656");
      assertThat(Figures.energy(531.5)).isEqualTo("531.5");
      assertThat(Figures.energy(1.5e18)).isEqualTo("1.5e+18");
      assertThat(Figures.compact(380000)).isEqualTo("380k");
      assertThat(Figures.change(100, 106.1)).isEqualTo("+6.1 %");
      assertThat(Decimals.parse("0,8")).isEqualTo(Decimals.parse("0.8")).hasValue(0.8);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aTinyGapDoesNotReadAsNone() {
    assertThat(Figures.standing(1_000_001, 1_000_000)).isEqualTo("< 0.01 % above");
    assertThat(Figures.standing(1 + 1e-12, 1)).isEqualTo("equal");
  }
}
