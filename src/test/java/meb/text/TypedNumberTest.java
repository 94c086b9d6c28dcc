package meb.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedNumberTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "6,000;6000",
        "1,234,567.5;1234567.5",
        "0,8;0.8",
        "0,800;0.8",
        "6,25;6.25",
        "1234,567;1234.567",
        "1.234,5;1234.5",
        "1.234.567;1234567",
        "1.500;1.5",
        "6 000;6000",
        "380k;380000",
        "1.25M;1250000",
        "−3;-3",
        "1e-5;0.00001"
      })
  void readsWhatPeopleType(String text, double value) {
    assertThat(TypedNumber.parse(text)).hasValue(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "k", "1,2,3", "6 00", "NaN", "0x10", "12abc"})
  void refusesWhatIsNoNumber(String text) {
    assertThat(TypedNumber.parse(text)).isEmpty();
  }

  @Test
  void whateverIsPrintedCanBeTypedBack() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2_000; trial++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(-7, 15));
      for (String printed :
          List.of(Figures.energy(value), Figures.compact(value), Figures.plain(value))) {
        assertThat(TypedNumber.parse(printed).orElseThrow())
            .as(printed)
            .isCloseTo(value, within(1e-4 * Math.abs(value)));
      }
      long whole = random.nextLong() >> random.nextInt(64);
      assertThat(TypedNumber.parseLong(Figures.whole(whole))).hasValue(whole);
    }
  }

  @Test
  void aDoubtfulCommaTakesTheReadingThatIsAllowedAndIsRemarkedOn() {
    assertThat(TypedNumber.parse("2,500", alpha -> alpha <= 6)).hasValue(2.5);
    assertThat(TypedNumber.remark("2,500", "2.5")).contains("2,500 is read as 2.5");
    assertThat(TypedNumber.remark("6,000", "6000")).contains("6,000 is read as 6000");
    assertThat(TypedNumber.parseWhole("1.000")).hasValue(1000);
    assertThat(TypedNumber.remark("1.000", "1000")).isPresent();
    assertThat(TypedNumber.remark("1.500", "1.5")).isEmpty();
    assertThat(TypedNumber.remark("0,8", "0.8")).isEmpty();
    assertThat(TypedNumber.parseWhole("2,5")).isEmpty();
  }

  @Test
  void thresholdsAreRoundedToTheirSafeSide() {
    assertThat(Figures.roundedUp(Math.sqrt(32), 6)).isEqualTo("5.65686");
    assertThat(Figures.roundedUp(Math.nextUp(5.0), 6)).isEqualTo("5");
    assertThat(Figures.roundedUp(1_234_567.1, 6)).isEqualTo("1,234,568");
    assertThat(Figures.roundedDown(345_678.9, 6)).isEqualTo("345,678");
    assertThat(Figures.percentRoundedUp(0.08401)).isEqualTo("8.5 %");
    assertThat(Figures.percentRoundedUp(0.084)).isEqualTo("8.4 %");
  }
}
