package meb.variant;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import meb.model.Network;
import meb.model.Node;
import meb.model.Radio;
import meb.radio.Margin;
import meb.radio.Transceivers;
import meb.radio.Wall;
import meb.radio.Walls;
import org.junit.jupiter.api.Test;

class SettingsTest {
  private static final Network ODD_IDS =
      Network.of(
          "odd",
          List.of(
              new Node("S", 0, 0),
              new Node("Smith, J", 3, 0),
              new Node("b", 0, 4),
              new Node("c", 9, 9)));

  private static <T> Network typedBack(Setting<T> setting, Network from, Network onto) {
    return setting.with(setting.parse(setting.format(setting.of(from))), onto);
  }

  @Test
  void everySettingCanBeTypedBackAsItIsShown() {
    Network posed =
        ODD_IDS
            .withSource(2)
            .withRadio(new Radio(2.125, 6_000.5, 1 / 3.0, OptionalDouble.empty()))
            .withReceivers(Set.of(1, 3))
            .withFeatures(
                List.of(
                    new Walls(List.of(new Wall(1 / 3.0, -2, 5, 7, 6.9))),
                    Transceivers.SX1272.withLossAt1m(37.5),
                    new Margin(2.5)));
    Network there = ODD_IDS;
    Network back = posed;
    for (Setting<?> setting : Variants.ofTheProblem()) {
      there = typedBack(setting, posed, there);
      back = typedBack(setting, ODD_IDS, back);
    }
    assertThat(there).isEqualTo(posed);
    assertThat(back).isEqualTo(ODD_IDS);
  }

  @Test
  void aChangeNamesAllThatItSets() {
    assertThat(
            Variants.difference(
                ODD_IDS, ODD_IDS.withRadio(Radio.PLAIN.withAlpha(3).withRelayCost(6_000))))
        .isEqualTo("set alpha to 3 and set the relay cost to 6,000");
  }
}
