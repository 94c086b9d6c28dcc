package meb.io.reader;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import meb.io.format.Extract;
import meb.io.format.Json;
import meb.io.format.Records;
import meb.io.format.ReferenceSystem;
import meb.io.format.Role;
import meb.io.text.Row;
import meb.io.text.Text;
import meb.model.InputException;
import meb.text.Figures;

/** Reads the points of a GeoJSON file, one feature at a time. */
final class GeoJson {
  private final Records points = new Records("id", "x", "y", "z");
  private int shapes;
  private boolean heights;
  private ReferenceSystem system = ReferenceSystem.USUALLY_DEGREES;

  private GeoJson() {}

  /** Records of other kinds may hold a GeoJSON point each, so the outermost object must tell. */
  static boolean recognises(Text text) {
    return text.head().matches("(?s)\\{\\s*+\".*")
        && text.contains("\"coordinates\"")
        && Json.parse(text, "GeoJSON file", GeoJson::isGeoJson);
  }

  private static boolean isGeoJson(JsonParser parser) throws IOException {
    parser.nextToken();
    boolean single = false;
    for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
      if (parser.nextToken() == JsonToken.START_ARRAY && field.equals("features")) {
        return true;
      }
      single |=
          field.equals("type")
              && parser
                  .getText()
                  .matches("Feature|(Multi)?(Point|LineString|Polygon)|GeometryCollection");
      parser.skipChildren();
    }
    return single && parser.nextToken() == null;
  }

  static Extract read(Text text) {
    GeoJson file = Json.parse(text, "GeoJSON file", new GeoJson()::collect);
    if (file.points.size() == 0) {
      throw new InputException("this GeoJSON file holds no points");
    }
    Map<Role, Integer> stated =
        file.heights ? Map.of(Role.X, 1, Role.Y, 2, Role.Z, 3) : Map.of(Role.X, 1, Role.Y, 2);
    return Extract.of(new Extract.Nodes(file.points.toSheet(), stated, file.system))
        .notingIf(
            file.shapes > 0,
            "Left out " + Figures.count(file.shapes, "feature") + " other than points.");
  }

  private GeoJson collect(JsonParser parser) throws IOException {
    List<Element> rest = new ArrayList<>();
    Element.Budget budget = new Element.Budget();
    parser.nextToken();
    for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
      if (parser.nextToken() == JsonToken.START_ARRAY && field.equals("features")) {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          Element feature = Element.of("", parser, new Element.Budget());
          take(feature, feature);
        }
      } else {
        rest.add(Element.of(field, parser, budget));
      }
    }
    Element root = new Element("", 1, "", rest);
    Element crs = root.get("crs").get("properties");
    Stream.of(crs.get("name"), crs.get("code"), crs.get("href"), root.get("crs"))
        .map(Element::text)
        .filter(name -> !name.isEmpty())
        .findFirst()
        .ifPresent(name -> system = ReferenceSystem.named(name));
    if (points.size() == 0 && shapes == 0) {
      take(root, root);
    }
    return this;
  }

  private void take(Element item, Element feature) {
    switch (item.get("type").text()) {
      case "Feature" -> {
        if (item.get("geometry").isLeaf()) {
          add(item.get("geometry"), feature);
        } else {
          take(item.get("geometry"), feature);
        }
      }
      case "Point" -> add(item.get("coordinates"), feature);
      case "MultiPoint" ->
          item.get("coordinates").children().forEach(position -> add(position, feature));
      case "GeometryCollection" ->
          item.get("geometries").children().forEach(part -> take(part, feature));
      default -> shapes++;
    }
  }

  private void add(Element position, Element feature) {
    Row row = position.asRow();
    points.add(feature.line(), feature.get("id").text(), row.cell(0), row.cell(1), row.cell(2));
    heights |= !row.cell(2).isEmpty();
    for (Element property : feature.get("properties").children()) {
      if (!property.text().isEmpty()) {
        points.put(
            List.of("id", "x", "y", "z").contains(property.name())
                ? "properties." + property.name()
                : property.name(),
            property.text());
      }
    }
  }
}
