package meb.draw;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Light or dark. The window's controls and all pictures take their colours from the same CSS. */
public enum Theme {
  LIGHT,
  DARK;

  private static final Map<Ink, Colour> LIGHT_COLOURS = LIGHT.readColours();
  private static final Map<Ink, Colour> DARK_COLOURS = DARK.readColours();

  public Colour colour(Ink ink) {
    return Objects.requireNonNull((this == LIGHT ? LIGHT_COLOURS : DARK_COLOURS).get(ink));
  }

  public URL styleSheet() {
    return Objects.requireNonNull(
        Theme.class.getResource(name().toLowerCase(Locale.ROOT) + ".css"));
  }

  private Map<Ink, Colour> readColours() {
    Map<Ink, Colour> colours = new EnumMap<>(Ink.class);
    try (InputStream stream = styleSheet().openStream()) {
      Matcher entry =
          Pattern.compile("-meb-([a-z-]+): #(\\p{XDigit}{6});")
              .matcher(new String(stream.readAllBytes(), UTF_8));
      while (entry.find()) {
        Ink ink = Ink.valueOf(entry.group(1).toUpperCase(Locale.ROOT).replace('-', '_'));
        colours.put(ink, new Colour(Integer.parseInt(entry.group(2), 16), 1));
      }
      return colours;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
