package meb.io.format;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import meb.io.text.Row;
import meb.io.text.Text;
import meb.model.Network;
import meb.text.Decimals;

/** Reads the starting positions of an ns-2 scenario. Later lines are movements, and are left. */
final class Ns2Scenario {
  private static final String VARIABLE = "\\$(\\w++(?:\\((\\d{1,9})\\))?)";
  private static final Pattern POSITION =
      Pattern.compile("(?m)^\\h*+" + VARIABLE + "\\h++set\\h++([XYZ])_\\h*+([^\\s;]*+)");

  private Ns2Scenario() {}

  static boolean recognises(String head) {
    return POSITION.matcher(head).find();
  }

  static void read(Text text, Sites sites) {
    Map<String, String[]> cells = new LinkedHashMap<>();
    Map<String, Integer> lines = new HashMap<>();
    text.lines()
        .forEach(
            line -> {
              Matcher found = POSITION.matcher(line.cell(0));
              if (found.lookingAt()) {
                String id = Objects.requireNonNullElse(found.group(2), found.group(1));
                int axis = "XYZ".indexOf(found.group(3));
                Row value = new Row(line.line(), List.of(found.group(4)));
                if (Decimals.parse(value.cell(0)).isEmpty()) {
                  throw value.notANumber(0, found.group(3) + "_");
                }
                cells.computeIfAbsent(id, unused -> new String[] {"", "", "0"})[axis] =
                    value.cell(0);
                lines.putIfAbsent(id, line.line());
                Network.requireWithinLimit(cells.size());
              }
            });
    cells.forEach(
        (id, values) -> {
          Row row = new Row(lines.getOrDefault(id, 0), List.of(values));
          sites.add(
              row.line(),
              id,
              row.number(0, "X_ of node " + id),
              row.number(1, "Y_ of node " + id),
              row.number(2, "Z_"));
        });
  }
}
