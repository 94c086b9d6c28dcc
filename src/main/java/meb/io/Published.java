package meb.io;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import meb.text.Figures;

/** The energy that the paper prints for one of its own networks, which are not bundled. */
public record Published(String name, double energy, boolean optimal) {
  private static final List<Published> ALL =
      Resources.table("published.csv").stream()
          .map(
              row ->
                  new Published(
                      row.get("name"),
                      Double.parseDouble(row.get("energy")),
                      row.get("status").equals("optimal")))
          .toList();

  /** Takes both spellings, p100.07 and p.100.07. */
  public static Optional<Published> find(String name) {
    String wanted = name.strip().toLowerCase(Locale.ROOT).replaceFirst("^p\\.", "p");
    return ALL.stream().filter(entry -> entry.name.equals(wanted)).findFirst();
  }

  public int nodes() {
    return Integer.parseInt(name.substring(1, name.indexOf('.')));
  }

  /** Our network of the same size and number: the same recipe, but other points. */
  public String standIn() {
    return "u" + name.substring(1);
  }

  public String explanation() {
    return ("%s is one of the paper's own networks, whose files are not available to us. Its"
            + " published energy is %s (%s; Hsiao, Chiang and Fu 2013). Our %s follows the same"
            + " recipe, but is a different network with a different energy.")
        .formatted(
            name, Figures.significant(energy, 8), optimal ? "optimal" : "best known", standIn());
  }
}
