package meb.io.reader;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import meb.io.format.Extract;
import meb.io.format.NoNodesException;
import meb.io.format.Records;
import meb.io.format.ReferenceSystem;
import meb.io.format.Role;
import meb.io.text.Row;
import meb.io.text.Xml;
import meb.model.Network;
import meb.text.Figures;

/** Reads the points among a KML file's placemarks. */
final class Kml {
  private static final int MOST_FIELDS = 200;

  private final Xml xml;
  private final Records points = new Records("name", "lon", "lat", "altitude");
  private int shapes;
  private boolean linksElsewhere;

  private Kml(Xml xml) {
    this.xml = xml;
  }

  static Extract read(Xml xml) {
    Kml file = new Kml(xml);
    file.take(xml.name());
    if (!xml.name().equals("Placemark")) {
      xml.forEachDescendant(file::take);
    }
    if (file.points.size() == 0) {
      throw new NoNodesException(
          "this KML file holds no points"
              + (file.linksElsewhere
                  ? ", only a link to another file, which is never fetched"
                  : ""));
    }
    return Extract.of(
            new Extract.Nodes(
                file.points.toSheet(), Map.of(Role.LON, 1, Role.LAT, 2), ReferenceSystem.UNSTATED))
        .notingIf(
            file.shapes > 0,
            "Left out " + Figures.count(file.shapes, "placemark") + " other than points.")
        .notingIf(file.linksElsewhere, "Its links to other files are not followed.");
  }

  private void take(String element) {
    if (element.equals("Placemark")) {
      placemark();
    }
    linksElsewhere |= element.equals("NetworkLink");
  }

  private void placemark() {
    int line = xml.line();
    Map<String, String> fields = new LinkedHashMap<>();
    List<String> positions = new ArrayList<>();
    Set<String> geometries = new HashSet<>();
    if (!xml.attribute("id").isEmpty()) {
      fields.put("placemark", xml.attribute("id"));
    }
    xml.forEachDescendant(
        element -> {
          if (element.equals("Point")) {
            positions.add(position());
            Network.requireWithinLimit(positions.size());
          } else if (List.of("LineString", "LinearRing", "Polygon", "Track", "MultiTrack", "Model")
              .contains(element)) {
            geometries.add(element);
            xml.skip();
          } else if (element.equals("name")) {
            fields.putIfAbsent(element, xml.text());
          } else if ((element.equals("SimpleData") || element.equals("Data"))
              && fields.size() < MOST_FIELDS) {
            fields.putIfAbsent(
                "data." + xml.attribute("name"), xml.text(inner -> skipLabel(inner)).strip());
          }
        });
    if (positions.isEmpty() && !geometries.isEmpty()) {
      shapes++;
      return;
    }
    for (String position : positions.isEmpty() ? List.of("") : positions) {
      Row parts = new Row(line, List.of(position.split(",", -1)));
      points.add(line, "", parts.cell(0), parts.cell(1), parts.cell(2));
      fields.forEach(points::put);
    }
  }

  private void skipLabel(String element) {
    if (element.equals("displayName")) {
      xml.skip();
    }
  }

  private String position() {
    StringBuilder position = new StringBuilder();
    xml.forEachChild(
        element -> {
          if (element.equals("coordinates") && position.isEmpty()) {
            position.append(xml.text());
          }
        });
    return position.toString();
  }
}
