package meb.io.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import meb.io.text.Row;
import meb.io.text.Text;
import meb.model.InputException;
import meb.model.Network;
import meb.text.Figures;

/** Reads the points of a GeoJSON file. */
final class GeoJson {
  private static final Pattern MARK =
      Pattern.compile("\"(features|geometry|coordinates|geometries)\"\\s*:");

  private final Sites sites;
  private final List<Point> points = new ArrayList<>();
  private int skipped;
  private String system = "";

  private record Point(int line, String id, double x, double y, double z) {}

  private GeoJson(Sites sites) {
    this.sites = sites;
  }

  static boolean recognises(String head) {
    return head.startsWith("{") && !head.contains("\"formatVersion\"") && MARK.matcher(head).find();
  }

  static void read(Text text, Sites sites) {
    Json.parse(text, "GeoJSON file", new GeoJson(sites)::collect).addAll();
  }

  /** One feature at a time, so that the file is never held whole. */
  private GeoJson collect(JsonParser parser) throws IOException {
    ObjectReader reader =
        Json.MAPPER.reader().without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    ObjectNode rest = Json.MAPPER.createObjectNode();
    parser.nextToken();
    for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
      if (parser.nextToken() == JsonToken.START_ARRAY && field.equals("features")) {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          take(parser.currentLocation().getLineNr(), reader.readTree(parser), "");
        }
      } else {
        rest.set(field, reader.readTree(parser));
      }
    }
    system = rest.path("crs").path("properties").path("name").asText("");
    if (points.isEmpty() && skipped == 0) {
      take(1, rest, "");
    }
    return this;
  }

  private void take(int line, JsonNode item, String id) {
    switch (item.path("type").asText()) {
      case "Feature" -> take(line, item.path("geometry"), idOf(item));
      case "Point" -> add(line, id, item.path("coordinates"));
      case "MultiPoint" -> item.path("coordinates").forEach(position -> add(line, "", position));
      case "GeometryCollection" -> item.path("geometries").forEach(part -> take(line, part, id));
      default -> skipped++;
    }
  }

  private static String idOf(JsonNode feature) {
    List<JsonNode> candidates = new ArrayList<>(List.of(feature.path("id")));
    for (Predicate<String> fits :
        List.<Predicate<String>>of(Role.ID::isNamedBy, Role.ID::isHintedBy)) {
      feature.path("properties").properties().stream()
          .filter(entry -> fits.test(entry.getKey()))
          .forEach(entry -> candidates.add(entry.getValue()));
    }
    return candidates.stream()
        .map(node -> node.asText("").strip())
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  private void add(int line, String id, JsonNode position) {
    Row row =
        new Row(
            line,
            List.of(
                position.path(0).asText(""),
                position.path(1).asText(""),
                position.path(2).asText("0")));
    points.add(
        new Point(
            line,
            id,
            row.number(0, "the first coordinate"),
            row.number(1, "the second coordinate"),
            row.number(2, "the height")));
    Network.requireWithinLimit(points.size());
  }

  private void addAll() {
    if (points.isEmpty()) {
      throw new InputException("this GeoJSON file holds no points");
    }
    if (sites.reading().inDegrees(seemDegrees())) {
      sites.expectDegrees();
    }
    if (skipped > 0) {
      sites.note("Left out " + Figures.count(skipped, "feature") + " other than points.");
    }
    boolean ownIds =
        points.stream().map(Point::id).filter(id -> !id.isEmpty()).distinct().count()
            == points.size();
    if (!ownIds && points.stream().anyMatch(point -> !point.id.isEmpty())) {
      sites.note("Some points have no id of their own, so all are numbered from 0.");
    }
    points.forEach(
        point ->
            sites.add(
                point.line,
                ownIds ? point.id : Integer.toString(sites.count()),
                point.x,
                point.y,
                point.z));
  }

  /** The standard says degrees, but floor plans are saved this way too. */
  private boolean seemDegrees() {
    boolean possible = points.stream().allMatch(point -> Projection.areDegrees(point.x, point.y));
    boolean declared = !system.isEmpty();
    boolean degrees =
        possible
            && (declared
                ? system.matches(".*(CRS84|:4326|:4258|:4269|:4283)")
                : !haveAtMostDecimals(1));
    boolean farApart =
        points.stream()
            .anyMatch(
                point -> Math.hypot(point.x - points.get(0).x, point.y - points.get(0).y) > 3);
    if (sites.reading().coordinates() == Reading.Coordinates.AUTO
        && (!degrees || (!declared && farApart))) {
      sites.note(
          degrees
              ? "The numbers were read as degrees, but may be local coordinates (--coordinates"
                  + " local)."
              : "The numbers were read as local coordinates, since they do not look like degrees"
                  + (possible ? " (--coordinates degrees)." : "."));
    }
    return degrees;
  }

  private boolean haveAtMostDecimals(int decimals) {
    return points.stream()
        .flatMap(point -> Stream.of(point.x, point.y))
        .allMatch(value -> BigDecimal.valueOf(value).scale() <= decimals);
  }
}
