package meb.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberListTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10,20,50|[10.0, 20.0, 50.0]|",
        "0.5,0.125,0|[0.5, 0.125, 0.0]|",
        "10 %, 20 %|[10.0, 20.0]|",
        "1,000|[1000.0]|1,000 is read as 1000",
        "1,000,2,000|[1000.0, 2000.0]|1,000,2,000 is read as 1000 and 2000",
        "1,500|[1.0, 500.0]|1,500 is read as 1 and 500",
        "0,5|[0.0, 5.0]|0,5 is read as 0 and 5",
        "1,500;0,5|[1500.0, 0.5]|1,500;0,5 is read as 1500 and 0.5"
      })
  void aCommaThatCouldBeEitherIsNeverReadInSilence(String list, String numbers, String remark) {
    assertThat(NumberList.parse(list)).hasToString(numbers);
    assertThat(NumberList.remark(list).orElse(null)).isEqualTo(remark);
  }
}
