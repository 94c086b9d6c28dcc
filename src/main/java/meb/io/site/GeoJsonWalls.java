package meb.io.site;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import meb.io.format.Json;
import meb.io.text.Text;
import meb.model.InputException;
import meb.radio.Material;
import meb.radio.Wall;
import meb.radio.Walls;

/** The segments of GeoJSON's lines and outlines, each with its feature's loss or material. */
final class GeoJsonWalls {
  private final List<Wall> walls = new ArrayList<>();
  private int features;

  private GeoJsonWalls() {}

  static List<Wall> parse(Text text) {
    // Counted first, since a tree of JSON takes many times the memory of its text.
    Json.parse(
        text,
        "GeoJSON",
        parser -> {
          int lists = 0;
          for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            lists += token == JsonToken.START_ARRAY ? 1 : 0;
            Walls.requireWithinLimit(lists / 8);
          }
          return lists;
        });
    GeoJsonWalls reader = new GeoJsonWalls();
    reader.visit(Json.read(text, JsonNode.class, "GeoJSON"));
    return reader.walls;
  }

  private void visit(JsonNode object) {
    if (object.has("features")) {
      object.path("features").forEach(this::visit);
      return;
    }
    features++;
    try {
      addGeometry(
          object.has("geometry") ? object.path("geometry") : object, object.path("properties"));
    } catch (InputException e) {
      throw e.at("feature " + features);
    }
  }

  /** Points are passed over, so that one file can hold the nodes and the walls. */
  private void addGeometry(JsonNode geometry, JsonNode properties) {
    geometry.path("geometries").forEach(part -> addGeometry(part, properties));
    if (geometry.path("type").asText().matches("(Multi)?(LineString|Polygon)")) {
      addLines(geometry.path("coordinates"), loss(properties));
    }
  }

  private void addLines(JsonNode coordinates, double loss) {
    if (coordinates.path(0).path(0).isArray()) {
      coordinates.forEach(line -> addLines(line, loss));
      return;
    }
    for (int end = 1; end < coordinates.size(); end++) {
      JsonNode from = coordinates.path(end - 1);
      JsonNode to = coordinates.path(end);
      Walls.requireWithinLimit(walls.size() + 1);
      walls.add(new Wall(number(from, 0), number(from, 1), number(to, 0), number(to, 1), loss));
    }
  }

  private static double number(JsonNode position, int axis) {
    if (!position.path(axis).isNumber()) {
      throw new InputException("a position is not a pair of numbers");
    }
    return position.path(axis).asDouble();
  }

  private static double loss(JsonNode properties) {
    JsonNode stated =
        Stream.of("(?i)loss(_?db)?|db|attenuation", "(?i)material")
            .flatMap(
                name ->
                    properties.properties().stream()
                        .filter(property -> property.getKey().matches(name)))
            .map(Map.Entry::getValue)
            .filter(value -> !value.isNull())
            .findFirst()
            .orElseThrow(
                () -> new InputException("the line needs a property 'loss', in dB, or 'material'"));
    return stated.isNumber() ? stated.asDouble() : Material.lossOf(stated.asText());
  }
}
