package meb.io.format;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a column of a table is used for. */
@SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
public enum Role {
  ID(
      "id nodeid moteid sensorid stationid deviceid node mote mac macaddress eui uid identifier",
      "name label sensor station device site code codigo no nr number index fid objectid nodename"
          + " point city"),
  X(
      "x xs posx xpos xcoord xcoords coordx xposition positionx xcoordinate easting east rechtswert"
          + " locx xcoor",
      "x easting xcoord xkoordinate xloc utmx"),
  Y(
      "y ys posy ypos ycoord ycoords coordy yposition positiony ycoordinate northing north hochwert"
          + " locy ycoor",
      "y northing ycoord ykoordinate yloc utmy"),
  Z(
      "z zs posz zpos zcoord zcoords coordz zposition positionz zcoordinate height locz zcoor",
      "z zcoord zkoordinate zloc"),
  LAT(
      "lat lats latitude latitudes latitud latitudine breite breitengrad breedtegraad широта 纬度 緯度"
          + " 위도 enlem",
      "lat latitude latitud decimallatitude"),
  LON(
      "lon lons lng lngs long longitude longitudes longitud longitudine länge laenge längengrad"
          + " lengtegraad долгота 经度 経度 경도 boylam",
      "lon lng long longitude longitud decimallongitude"),
  RANGE("maxrange maximumrange txrange range", "maxrange"),
  FROM(
      "from source src sender tx transmitter origin tail von srcmac node1 nodea u i start",
      "from source src sender tx transmitter"),
  TO(
      "to target dst dest destination receiver rx recv head nach empfänger dstmac neighbor"
          + " neighbour node2 nodeb v j end",
      "to target dst dest destination receiver rx neighbor neighbour"),
  COST("cost costs weight kosten power energy etx metric", "cost weight"),
  DISTANCE("distance dist length entfernung", "distance dist"),
  GAIN("gain pathgain linkgain", "gain"),
  LOSS("loss pathloss pl attenuation dämpfung", "pathloss attenuation"),
  RSSI("rssi rss meanrssi signal signalstrength rxpower receivedpower rsrp dbm", "rssi rss signal"),
  PDR("pdr prr delivery deliveryratio received rxcount", "pdr prr");

  /** What a link may be given as, in order of preference. */
  public static final List<Role> LINK_VALUES = List.of(RSSI, GAIN, LOSS, COST, DISTANCE);

  private final Set<String> names;
  private final Set<String> words;

  Role(String names, String words) {
    this.names = Set.of(names.split(" ", -1));
    this.words = Set.of(words.split(" ", -1));
  }

  /** "Pos_X (m)" is a name for x. */
  public boolean isNamedBy(Heading heading) {
    return names.contains(heading.joined());
  }

  /** "COORDENADA_X_ETRS89" hints at x. */
  public boolean isHintedBy(Heading heading) {
    for (String word : heading.words()) {
      if (words.contains(word)) {
        return true;
      }
    }
    return false;
  }

  public boolean fits(Heading heading) {
    return isNamedBy(heading) || isHintedBy(heading);
  }

  /** Whether it belongs to a list of links, and not to a table of nodes. */
  public boolean isOfLinks() {
    return compareTo(FROM) >= 0;
  }

  /** As {@code --columns} spells it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
