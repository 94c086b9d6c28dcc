package meb.io.reader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import meb.io.format.Extract;
import meb.io.format.Names;
import meb.io.format.Records;
import meb.io.format.ReferenceSystem;
import meb.io.text.Row;
import meb.io.text.Text;
import meb.model.InputException;
import meb.model.Network;
import meb.text.Decimals;

/** Reads the starting positions of an ns-2 scenario. Tcl is never run. */
final class Ns2Scenario {
  private static final String VARIABLE = "\\$(\\w++(?:\\([^\\s()]*+\\)|\\([^;\"]{1,60}?\\))?)";
  private static final Pattern POSITION =
      Pattern.compile("(?:^|[;{])\\h*+" + VARIABLE + "\\h++set\\h++([XYZ])_\\h*+([^\\s;}]*+)");
  private static final Pattern MOVE = Pattern.compile("\\$(\\w++(?:\\(\\d++\\))?)\\h++setdest");

  /** A node's coordinates by their letters; one that Tcl computes is empty. */
  private record Place(int line, Map<String, String> axes) {
    String value(String axis) {
      return axes.getOrDefault(axis, axis.equals("Z") ? "0" : "");
    }
  }

  private final Map<String, Place> places = new LinkedHashMap<>();
  private final Set<String> moved = new LinkedHashSet<>();
  private final List<Integer> computed = new ArrayList<>();

  private Ns2Scenario() {}

  static boolean recognises(Text text) {
    return text.contains("set X_", "set\tX_", "  X_")
        && text.contentLines()
            .anyMatch(line -> line.cell(0).contains("X_") && POSITION.matcher(line.cell(0)).find());
  }

  static Extract read(Text text) {
    Ns2Scenario file = new Ns2Scenario();
    text.contentLines().forEach(file::take);
    return file.toExtract();
  }

  private void take(Row line) {
    String text = line.cell(0);
    Matcher move = MOVE.matcher(text);
    if (text.contains("setdest") && move.find()) {
      moved.add(move.group(1));
    } else if (text.contains("X_") || text.contains("Y_") || text.contains("Z_")) {
      int end = text.indexOf('#') < 0 ? text.length() : text.indexOf('#');
      // What follows "at" happens later, and is a movement.
      int later = text.indexOf(" at ");
      Matcher found = POSITION.matcher(text).region(0, later < 0 ? end : Math.min(end, later));
      while (found.find()) {
        set(line.line(), found.group(1), found.group(2), found.group(3).replace("\"", ""));
      }
    }
    Network.requireWithinLimit(Math.max(places.size(), moved.size()));
  }

  private void set(int line, String node, String axis, String value) {
    boolean inLoop = node.contains("$") || node.contains("[");
    boolean calculated = value.startsWith("$") || value.startsWith("[");
    if ((inLoop || calculated)
        && computed.size() < Network.MAX_NODES
        && (computed.isEmpty() || computed.get(computed.size() - 1) != line)) {
      computed.add(line);
    }
    if (!calculated && Decimals.parse(value).isEmpty()) {
      throw new Row(line, List.of(value)).notANumber(0, axis + "_");
    }
    if (!inLoop) {
      places
          .computeIfAbsent(node, unused -> new Place(line, new HashMap<>()))
          .axes
          .put(axis, calculated ? "" : value);
    }
  }

  private Extract toExtract() {
    if (!computed.isEmpty()
        && places.values().stream()
            .allMatch(place -> place.value("X").isEmpty() || place.value("Y").isEmpty())) {
      throw new InputException(
          "line "
              + computed.get(0)
              + ": the positions are computed by Tcl, which is not run; let the script print them");
    }
    List<String> ids = ModuleIds.of(List.copyOf(places.keySet()));
    Records nodes = new Records("id", "x", "y", "z");
    List<String> grounded = new ArrayList<>();
    for (Place place : places.values()) {
      String id = ids.get(nodes.size());
      nodes.add(place.line, id, place.value("X"), place.value("Y"), place.value("Z"));
      if (!place.axes.containsKey("Z")) {
        grounded.add(id);
      }
    }
    List<String> unplaced = moved.stream().filter(node -> !places.containsKey(node)).toList();
    boolean heights =
        places.values().stream().anyMatch(place -> Decimals.parse(place.value("Z")).orElse(0) != 0);
    return Extract.of(new Extract.Nodes(nodes.toSheet(), ReferenceSystem.PLANE))
        .notingIf(
            !computed.isEmpty(),
            "Left out the positions on "
                + Names.lines(computed)
                + ", which Tcl computes in a loop or from variables.")
        .notingIf(
            !unplaced.isEmpty(),
            "Left out for want of a starting position: " + Names.some(unplaced) + ".")
        .notingIf(
            heights && !grounded.isEmpty(),
            "As in ns-2, these are at height 0, since they have no Z_: "
                + Names.some(grounded)
                + ".");
  }
}
