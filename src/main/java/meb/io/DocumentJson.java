package meb.io;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import meb.io.format.Json;
import meb.io.text.Text;
import meb.model.InputException;
import meb.variant.Variant;
import meb.variant.Variants;

/** The saved document as JSON text. */
public final class DocumentJson {
  private static final int FORMAT_VERSION = 2;

  private static final String KIND = "MEB Explorer document";

  private static final PrettyPrinter LAYOUT =
      new DefaultPrettyPrinter(
              Separators.createDefaultInstance()
                  .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                  .withArrayEmptySeparator("")
                  .withObjectEmptySeparator(""))
          .withObjectIndenter(new DefaultIndenter("  ", "\n"))
          .withArrayIndenter(new DefaultIndenter("  ", "\n"));

  /** The first look at a text: its version, and the names of its fields. */
  private record Outline(int version, Set<String> names) {}

  private DocumentJson() {}

  public static String format(Document document) {
    try {
      return Json.MAPPER
              .writer(LAYOUT)
              .writeValueAsString(
                  SavedForms.of(document, Variants.formatVersion(document.network())))
          + "\n";
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  public static Document parse(String json) {
    return parse(Text.of(json));
  }

  static Document parse(Text json) {
    Outline outline = Json.parse(json, KIND, DocumentJson::outline);
    int version = outline.version;
    if (version < 1 || version > FORMAT_VERSION) {
      throw new InputException(
          "formatVersion is %d, but this MEB Explorer reads only up to %d; a newer one may open it"
              .formatted(version, FORMAT_VERSION));
    }
    return SavedForms.toDocument(
        Json.read(json, SavedForm.class, KIND), new Fields(json, outline.names));
  }

  private static Outline outline(JsonParser parser) throws IOException {
    Set<String> names = new HashSet<>();
    int version = -1;
    parser.nextToken();
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      names.add(name);
      parser.nextToken();
      version = name.equals("formatVersion") ? parser.getValueAsInt(-1) : version;
      parser.skipChildren();
    }
    if (version < 0) {
      throw new InputException(
          "not a valid " + KIND + ": formatVersion is missing or has the wrong type");
    }
    return new Outline(version, names);
  }

  /** Most documents have no variant, and are not read again for one. */
  private record Fields(Text json, Set<String> names) implements Variant.SavedFields {
    @Override
    public <R extends Record> R as(Class<R> form) {
      boolean present =
          Stream.of(form.getRecordComponents())
              .map(RecordComponent::getName)
              .anyMatch(names::contains);
      return Json.read(present ? json : Text.of("{}"), form, KIND);
    }
  }
}
