package meb.io.site;

import java.util.List;
import java.util.Objects;
import meb.io.format.Json;
import meb.io.format.Json.Required;
import meb.io.text.Text;
import meb.radio.Transceiver;
import meb.radio.Transceivers;
import org.jspecify.annotations.Nullable;

/** A radio as JSON, in a file of its own or in a document. */
public record RadioJson(
    @Nullable String name,
    @Required double sensitivity,
    @Nullable Double lossAt1m,
    @Nullable Double volts,
    @Nullable List<Level> levels) {
  /** One power level. */
  public record Level(@Required double dBm, @Required double mW) {}

  public static RadioJson of(Transceiver radio) {
    return new RadioJson(
        radio.name(),
        radio.sensitivity(),
        radio.lossAt1m(),
        radio.volts(),
        radio.levels().stream().map(level -> new Level(level.dBm(), level.milliwatts())).toList());
  }

  public static Transceiver read(String file) {
    return SmallFile.read(file, 1, bytes -> parse(new Text(bytes)));
  }

  public static Transceiver parse(Text json) {
    return Json.read(json, RadioJson.class, "radio").toRadio();
  }

  public Transceiver toRadio() {
    return new Transceiver(
        name == null || name.isBlank() ? "unnamed" : name,
        sensitivity,
        Objects.requireNonNullElse(lossAt1m, Transceivers.FREE_SPACE_AT_2400_MHZ),
        Objects.requireNonNullElse(volts, Transceiver.USUAL_VOLTS),
        levels == null
            ? List.of()
            : levels.stream().map(level -> new Transceiver.Level(level.dBm, level.mW)).toList());
  }

  /** On one line. */
  public String text() {
    return Json.MAPPER.valueToTree(this).toString();
  }
}
