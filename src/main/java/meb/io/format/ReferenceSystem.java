package meb.io.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import meb.text.Figures;

/** What a file says about its coordinates. */
public record ReferenceSystem(Kind kind, String name) {
  public static final ReferenceSystem UNSTATED = new ReferenceSystem(Kind.UNSTATED, "");
  public static final ReferenceSystem DRAWING = new ReferenceSystem(Kind.DRAWING, "");
  public static final ReferenceSystem PLANE = new ReferenceSystem(Kind.PLANE, "");
  public static final ReferenceSystem USUALLY_DEGREES =
      new ReferenceSystem(Kind.USUALLY_DEGREES, "");

  /** How far the numbers can be taken for lengths. */
  public enum Kind {
    UNSTATED,
    /** As unstated; but x and y may be a mere layout, so a latitude and a longitude win. */
    DRAWING,
    PLANE,
    /** GeoJSON's standard says degrees, but floor plans are saved that way too. */
    USUALLY_DEGREES,
    DEGREES,
    WEB_MERCATOR,
    WORLD_MERCATOR,
    UNKNOWN
  }

  /** From a name such as "urn:ogc:def:crs:EPSG::3857", or a bare EPSG code. */
  public static ReferenceSystem named(String text) {
    String name = Figures.shortened(text.strip(), 80);
    if (name.matches("(?i).*(CRS:?(84h?|83|27)|WGS ?84)")) {
      return new ReferenceSystem(Kind.DEGREES, name);
    }
    Matcher found = Pattern.compile("(?<!\\d)(\\d{4,6})\\D*$").matcher(name);
    return found.find()
        ? new ReferenceSystem(kindOf(found.group(1)), "EPSG:" + found.group(1))
        : new ReferenceSystem(Kind.UNKNOWN, name);
  }

  private static Kind kindOf(String code) {
    if (code.matches("3857|3785|900913|102100|102113")) {
      return Kind.WEB_MERCATOR;
    }
    if (code.matches("3395|54004")) {
      return Kind.WORLD_MERCATOR;
    }
    // UTM zones, and national grids whose metres are true within a few in a thousand.
    if (code.matches(
        "32[67][0-6]\\d|258[23]\\d|269[0-2]\\d|283[45]\\d|3146[6-9]|27700|2154|2056|21781|28992|31370|3006|3067|2180|2193|4647")) {
      return Kind.PLANE;
    }
    return code.matches(
            "4[1-36]\\d\\d|49[3-9]\\d|4019|4490|4737|475\\d|6318|6319|6668|6706|784[34]")
        ? Kind.DEGREES
        : Kind.UNKNOWN;
  }
}
