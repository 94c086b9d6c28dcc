package meb.io.interpret;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import meb.io.format.Extract;
import meb.io.format.Names;
import meb.io.format.NoNodesException;
import meb.io.format.Part;
import meb.io.text.Row;
import meb.model.InputException;
import meb.text.Figures;

/** Which of a file's sheets, lists or configurations is read. */
record PartChoice(List<Part> parts, Part part, Extract extract, boolean asked) {
  /** The one that is asked for or else the first that clearly holds a network; hidden ones last. */
  static PartChoice among(List<Part> parts, String wanted) {
    if (parts.isEmpty()) {
      throw new InputException("found no sheet in this file");
    }
    if (!wanted.isBlank() && !parts.get(0).name().isEmpty()) {
      return read(parts, named(parts, wanted.strip()), true);
    }
    Optional<PartChoice> doubtful = Optional.empty();
    Optional<NoNodesException> empty = Optional.empty();
    for (Part part : parts.stream().sorted(Comparator.comparing(Part::hidden)).toList()) {
      if (part.hidden() && doubtful.isPresent()) {
        break;
      }
      try {
        PartChoice choice = read(parts, part, false);
        if (parts.size() == 1 || choice.isClear()) {
          return choice;
        }
        doubtful = doubtful.or(() -> Optional.of(choice));
      } catch (NoNodesException e) {
        empty = empty.or(() -> Optional.of(e));
      }
    }
    if (doubtful.isPresent()) {
      return doubtful.get();
    }
    throw parts.size() == 1
        ? empty.orElseThrow()
        : new InputException(
            "found no nodes in any of "
                + names(parts)
                + "; in the first, "
                + empty.orElseThrow().getMessage());
  }

  private static PartChoice read(List<Part> parts, Part part, boolean asked) {
    try {
      return new PartChoice(parts, part, part.extract().get(), asked);
    } catch (InputException e) {
      throw parts.size() == 1 || (e instanceof NoNodesException && !asked) ? e : e.at(quoted(part));
    }
  }

  private static Part named(List<Part> parts, String wanted) {
    return parts.stream()
        .filter(part -> part.name().strip().equalsIgnoreCase(wanted))
        .findFirst()
        .or(
            () ->
                IntStream.range(0, parts.size())
                    .filter(index -> wanted.equals(Integer.toString(index + 1)))
                    .mapToObj(parts::get)
                    .findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    "--sheet: there is no '"
                        + Figures.shortened(wanted, 40)
                        + "'; the file has "
                        + names(parts)));
  }

  private boolean isClear() {
    return extract
        .nodes()
        .map(
            nodes -> {
              List<Row> rows = nodes.sheet().first();
              return NamedColumns.namesPositions(nodes)
                  ? rows.size() > 1
                  : extract.links().isPresent()
                      || (rows.size() > 2
                          && rows.stream()
                              .allMatch(row -> row.width() <= 3 && row.numberCount() > 1));
            })
        .orElse(true);
  }

  Optional<String> note() {
    List<Part> others = parts.stream().filter(other -> !other.equals(part)).toList();
    return others.isEmpty() || asked
        ? Optional.empty()
        : Optional.of(
            "Read %s, and not %s (--sheet chooses).".formatted(quoted(part), names(others)));
  }

  /** The complaint, with the part that it is about. */
  InputException locate(InputException problem) {
    return parts.size() == 1 ? problem : problem.at(quoted(part));
  }

  private static String names(List<Part> parts) {
    return Names.some(parts.stream().map(PartChoice::quoted).toList());
  }

  private static String quoted(Part part) {
    return (part.hidden() ? "the hidden '" : "'") + Figures.shortened(part.name(), 26) + "'";
  }
}
