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

  private static final Map<ColourRole, Colour> LIGHT_COLOURS = LIGHT.readColours();
  private static final Map<ColourRole, Colour> DARK_COLOURS = DARK.readColours();

  public Colour colour(ColourRole colourRole) {
    return Objects.requireNonNull((this == LIGHT ? LIGHT_COLOURS : DARK_COLOURS).get(colourRole));
  }

  public URL styleSheet() {
    return Objects.requireNonNull(
        Theme.class.getResource(name().toLowerCase(Locale.ROOT) + ".css"));
  }

  private Map<ColourRole, Colour> readColours() {
    Map<ColourRole, Colour> colours = new EnumMap<>(ColourRole.class);
    try (InputStream stream = styleSheet().openStream()) {
      Matcher entry =
          Pattern.compile("-meb-([a-z-]+): #(\\p{XDigit}{6});")
              .matcher(new String(stream.readAllBytes(), UTF_8));
      while (entry.find()) {
        ColourRole colourRole =
            ColourRole.valueOf(entry.group(1).toUpperCase(Locale.ROOT).replace('-', '_'));
        colours.put(colourRole, new Colour(Integer.parseInt(entry.group(2), 16), 1));
      }
      return colours;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
