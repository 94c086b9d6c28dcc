package meb.io.reader;

import java.util.List;
import java.util.Map;
import meb.io.format.Extract;
import meb.io.format.Records;
import meb.io.format.ReferenceSystem;
import meb.io.format.Role;
import meb.io.text.Xml;
import meb.model.InputException;

/** Reads the waypoints of a GPX file. */
final class Gpx {
  private final Records waypoints = new Records("name", "lat", "lon");
  private boolean hasPaths;

  private Gpx() {}

  static Extract read(Xml xml) {
    Gpx file = new Gpx();
    xml.forEachChild(
        name -> {
          if (name.equals("wpt")) {
            file.waypoint(xml);
          } else if (name.equals("trk") || name.equals("rte")) {
            file.hasPaths = true;
          }
        });
    if (file.waypoints.size() == 0) {
      throw new InputException(
          "this GPX file has no waypoints; the points of a track or a route are no nodes");
    }
    return Extract.of(
            new Extract.Nodes(
                file.waypoints.toSheet(),
                Map.of(Role.LAT, 1, Role.LON, 2),
                ReferenceSystem.UNSTATED))
        .notingIf(file.hasPaths, "The waypoints are the nodes; tracks and routes are left out.");
  }

  private void waypoint(Xml xml) {
    waypoints.add(xml.line(), "", xml.attribute("lat"), xml.attribute("lon"));
    xml.forEachChild(
        name -> {
          if (List.of("name", "ele", "desc", "cmt").contains(name)) {
            waypoints.put(name.equals("ele") ? "elevation" : name, xml.text());
          }
        });
  }
}
