package meb.io.interpret;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import java.util.List;
import java.util.Locale;
import meb.model.Node;
import meb.radio.MapOrigin;
import meb.radio.Wall;
import meb.text.Figures;

/** The azimuthal equidistant projection of WGS 84 about the nodes' centre: metres, north up. */
public final class Projection {
  private static final double EQUATOR_RADIUS = 6_378_137;
  private static final double SQUARED_ECCENTRICITY = 6.69437999014e-3;
  private static final double MEAN_RADIUS = 6_371_008.8;
  private static final double TOLERATED_STRETCH = 1e-3;

  private final double longitude;
  private final double latitude;
  private final Vector centre;

  private record Vector(double x, double y, double z) {
    Vector plus(Vector other, double factor) {
      return new Vector(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }
  }

  /** Each node's x is a longitude, and its y a latitude. */
  Projection(List<Node> nodes) {
    // A sum of vectors, unlike a mean of degrees, is right across the date line too.
    Vector sum =
        nodes.stream().map(Projection::inSpace).reduce(new Vector(0, 0, 0), (a, b) -> a.plus(b, 1));
    longitude = StrictMath.atan2(sum.y, sum.x);
    latitude = StrictMath.atan2(sum.z, (1 - SQUARED_ECCENTRICITY) * StrictMath.hypot(sum.x, sum.y));
    centre = inSpace(longitude, latitude);
  }

  public Projection(MapOrigin origin) {
    longitude = Math.toRadians(origin.longitude());
    latitude = Math.toRadians(origin.latitude());
    centre = inSpace(longitude, latitude);
  }

  MapOrigin origin() {
    return new MapOrigin(Math.toDegrees(longitude), Math.toDegrees(latitude));
  }

  public Wall toMetres(Wall wall) {
    Node from = toMetres(new Node("from", wall.x1(), wall.y1()));
    Node to = toMetres(new Node("to", wall.x2(), wall.y2()));
    return new Wall(from.x(), from.y(), to.x(), to.y(), wall.loss());
  }

  static boolean areDegrees(double longitude, double latitude) {
    return Math.abs(latitude) <= 90 && longitude >= -180 && longitude <= 360;
  }

  private static Vector inSpace(Node node) {
    return inSpace(Math.toRadians(node.x()), Math.toRadians(node.y()));
  }

  private static Vector inSpace(double longitude, double latitude) {
    double sine = sin(latitude);
    double normal = EQUATOR_RADIUS / Math.sqrt(1 - SQUARED_ECCENTRICITY * sine * sine);
    return new Vector(
        normal * cos(latitude) * cos(longitude),
        normal * cos(latitude) * sin(longitude),
        normal * (1 - SQUARED_ECCENTRICITY) * sine);
  }

  Node toMetres(Node node) {
    Vector offset = inSpace(node).plus(centre, -1);
    double outward = offset.x * cos(longitude) + offset.y * sin(longitude);
    double east = offset.y * cos(longitude) - offset.x * sin(longitude);
    double north = offset.z * cos(latitude) - outward * sin(latitude);
    double up = offset.z * sin(latitude) + outward * cos(latitude);
    double level = StrictMath.hypot(east, north);
    double stretch =
        level == 0 ? 1 : MEAN_RADIUS * StrictMath.atan2(level, MEAN_RADIUS + up) / level;
    return node.movedTo(toMicrometres(east * stretch), toMicrometres(north * stretch));
  }

  private static double toMicrometres(double metres) {
    return Math.rint(metres * 1e6) / 1e6 + 0.0;
  }

  void describe(List<Node> nodes, Notes notes) {
    notes.remark(
        String.format(
            Locale.ROOT,
            "Degrees became metres, north up (azimuthal equidistant about latitude %.4f, longitude"
                + " %.4f).",
            Math.toDegrees(latitude),
            Math.toDegrees(longitude)));
    double radius =
        nodes.stream()
            .map(this::toMetres)
            .mapToDouble(node -> Math.hypot(node.x(), node.y()))
            .max()
            .orElse(0);
    double stretch = radius == 0 ? 0 : radius / MEAN_RADIUS / sin(radius / MEAN_RADIUS) - 1;
    if (stretch > TOLERATED_STRETCH) {
      notes.warn(
          "Warning: the nodes lie up to %s km from their centre, too wide for a flat map; distances may be up to %s too long."
              .formatted(Figures.significant(radius / 1000, 3), Figures.percent(stretch)));
    }
  }

  static double longitudeOfMercator(double x) {
    return Math.toDegrees(x / EQUATOR_RADIUS);
  }

  /** Web Mercator treats the earth as a sphere, and World Mercator does not. */
  static double latitudeOfMercator(double y, boolean ellipsoid) {
    double eccentricity = ellipsoid ? Math.sqrt(SQUARED_ECCENTRICITY) : 0;
    double latitude = 0;
    for (int round = 0; round < (ellipsoid ? 10 : 1); round++) {
      double bulge = eccentricity * sin(latitude);
      double flattening = StrictMath.pow((1 + bulge) / (1 - bulge), eccentricity / 2);
      latitude = 2 * StrictMath.atan(StrictMath.exp(y / EQUATOR_RADIUS) * flattening) - Math.PI / 2;
    }
    return Math.toDegrees(latitude);
  }
}
