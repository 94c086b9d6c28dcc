package meb.io.format;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import meb.text.Figures;

/** What a column of a table is used for. */
public enum Role {
  ID(
      "id|nodeid|moteid|sensorid|stationid|deviceid|node|mote|mac|macaddress|eui|uid|identifier",
      "name|label|sensor|station|device|site|code|codigo|no|nr|number|index|fid|objectid|nodename|point|city"),
  X(
      "x|posx|xpos|xcoord|coordx|xposition|positionx|xcoordinate|easting|east|rechtswert",
      "x|easting|xcoord|xkoordinate|xloc|utmx"),
  Y(
      "y|posy|ypos|ycoord|coordy|yposition|positiony|ycoordinate|northing|north|hochwert",
      "y|northing|ycoord|ykoordinate|yloc|utmy"),
  Z(
      "z|posz|zpos|zcoord|coordz|zposition|positionz|zcoordinate|height",
      "z|zcoord|zkoordinate|zloc"),
  LAT("lat|latitude|latitud|latitudine|breite|breitengrad", "lat|latitude|latitud|decimallatitude"),
  LON(
      "lon|lng|long|longitude|longitud|longitudine|länge|laenge|längengrad",
      "lon|lng|long|longitude|longitud|decimallongitude"),
  RANGE("maxrange|maximumrange|txrange|range", "maxrange");

  private static final Pattern UNIT =
      Pattern.compile("(?i)[(\\[].*|[ _/-](in )?(m|km|cm|mm|ft|deg|degrees|dd|meters|metres)$");

  private final Pattern names;
  private final Pattern words;

  Role(String names, String words) {
    this.names = Pattern.compile(names);
    this.words = Pattern.compile(words);
  }

  /** "Pos_X (m)" is a name for x. */
  boolean isNamedBy(String heading) {
    return names.matcher(String.join("", wordsOf(heading))).matches();
  }

  /** "COORDENADA_X_ETRS89" hints at x. */
  boolean isHintedBy(String heading) {
    return wordsOf(heading).stream().anyMatch(words.asMatchPredicate());
  }

  private static List<String> wordsOf(String heading) {
    String bare = UNIT.matcher(Figures.shortened(heading, 100)).replaceAll("");
    return List.of(
        bare.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)", " ")
            .toLowerCase(Locale.ROOT)
            .split("[^\\p{L}\\d]+", -1));
  }

  /** As {@code --columns} spells it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
