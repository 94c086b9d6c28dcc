package meb.io.format;

import java.util.List;
import java.util.stream.Stream;

/** What {@code --columns} says, before it meets a table. */
public record ColumnChoice(String text) {
  public List<String> parts() {
    return text.isBlank() ? List.of() : Stream.of(text.split(",", -1)).map(String::strip).toList();
  }

  /** Whether it names an end of a link. */
  public boolean isOfLinks() {
    return parts().stream()
        .map(part -> Heading.of(part.split("=", 2)[0].strip()).joined())
        .anyMatch(
            List.of(
                    "from",
                    "to",
                    "source",
                    "target",
                    "sender",
                    "receiver",
                    "src",
                    "dst",
                    "rssi",
                    "gain",
                    "loss",
                    "cost",
                    "distance")
                ::contains);
  }

  public boolean isOfNodes() {
    return !text.isBlank() && !isOfLinks();
  }
}
