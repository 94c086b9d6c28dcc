package meb.io;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import meb.io.format.Json;
import meb.io.text.Text;
import meb.model.InputException;

/** The saved document as JSON text. */
public final class DocumentJson {
  private static final int FORMAT_VERSION = 1;

  private static final String KIND = "MEB Explorer document";

  private static final PrettyPrinter LAYOUT =
      new DefaultPrettyPrinter(
              Separators.createDefaultInstance()
                  .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                  .withArrayEmptySeparator("")
                  .withObjectEmptySeparator(""))
          .withObjectIndenter(new DefaultIndenter("  ", "\n"))
          .withArrayIndenter(new DefaultIndenter("  ", "\n"));

  private record Version(@JsonProperty(required = true) int formatVersion) {}

  private DocumentJson() {}

  public static String format(Document document) {
    try {
      return Json.MAPPER.writer(LAYOUT).writeValueAsString(SavedForms.of(document, FORMAT_VERSION))
          + "\n";
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  public static Document parse(String json) {
    return parse(Text.of(json));
  }

  static Document parse(Text json) {
    int version = Json.read(json, Version.class, KIND).formatVersion();
    if (version < 1 || version > FORMAT_VERSION) {
      throw new InputException(
          "formatVersion is %d, but this MEB Explorer reads only up to %d; a newer one may open it"
              .formatted(version, FORMAT_VERSION));
    }
    return SavedForms.toDocument(Json.read(json, SavedForm.class, KIND));
  }
}
