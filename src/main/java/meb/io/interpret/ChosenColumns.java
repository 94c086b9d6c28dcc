package meb.io.interpret;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.io.format.ColumnChoice;
import meb.io.format.Heading;
import meb.io.format.Role;
import meb.io.format.Sheet;
import meb.io.format.Sheets;
import meb.model.InputException;
import meb.text.Figures;

/** Applies {@code --columns} to a table: "id=Name,x=3", or "Name,East,North", or "id,-,x,y". */
final class ChosenColumns {
  private ChosenColumns() {}

  static Map<Role, Integer> in(Sheet sheet, ColumnChoice choice) {
    List<String> parts = choice.parts();
    Map<Role, Integer> roles = new EnumMap<>(Role.class);
    List<Role> usual =
        choice.isOfLinks()
            ? List.of(Role.FROM, Role.TO, Role.COST)
            : parts.size() == 2
                ? List.of(Role.X, Role.Y)
                : List.of(Role.ID, Role.X, Role.Y, Role.Z);
    boolean allNamed =
        parts.size() <= usual.size()
            && parts.stream().allMatch(part -> find(sheet, part).isPresent());
    for (int place = 0; place < parts.size(); place++) {
      String[] sides = parts.get(place).split("=", 2);
      String name = sides[sides.length - 1].strip();
      if (sides.length == 2) {
        roles.put(
            role(sides[0].strip()).orElseThrow(() -> unknown(sides[0].strip(), sheet)),
            find(sheet, name).orElseThrow(() -> unknown(name, sheet)));
      } else if (allNamed) {
        roles.put(
            role(name)
                .filter(role -> role.isOfLinks() == choice.isOfLinks())
                .orElse(usual.get(place)),
            find(sheet, name).orElseThrow());
      } else if (!name.matches("[-_]?")) {
        roles.put(role(name).orElseThrow(() -> unknown(name, sheet)), place);
      }
    }
    return roles;
  }

  private static Optional<Role> role(String word) {
    Heading heading = Heading.of(word);
    return Stream.of(Role.values()).filter(role -> role.isNamedBy(heading)).findFirst();
  }

  private static InputException unknown(String word, Sheet sheet) {
    return new InputException(
        "--columns: '%s' is not understood; the roles are %s, and the columns are: %s"
            .formatted(
                Figures.shortened(word, 30),
                Stream.of(Role.values()).map(Role::word).collect(Collectors.joining(", ")),
                Sheets.listing(sheet)));
  }

  private static OptionalInt find(Sheet sheet, String name) {
    return IntStream.range(0, sheet.width())
        .filter(
            column ->
                name.equals(Integer.toString(column + 1))
                    || (!name.isEmpty() && name.equalsIgnoreCase(sheet.heading(column))))
        .findFirst();
  }
}
