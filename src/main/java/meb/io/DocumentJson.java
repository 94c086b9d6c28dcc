package meb.io;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import meb.io.format.Json;
import meb.io.text.Text;
import meb.model.InputException;
import meb.variant.Variant;
import meb.variant.Variants;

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
      return Json.MAPPER.writer(LAYOUT).writeValueAsString(fields(document)) + "\n";
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The variants' fields follow the source, so that the problem stands at the top. */
  private static ObjectNode fields(Document document) {
    ObjectNode form = Json.MAPPER.valueToTree(SavedForms.of(document, FORMAT_VERSION));
    ObjectNode all = Json.MAPPER.createObjectNode();
    for (Map.Entry<String, JsonNode> field : form.properties()) {
      all.set(field.getKey(), field.getValue());
      if (field.getKey().equals("source")) {
        Variants.ALL.stream()
            .flatMap(variant -> variant.saved(document.network()).stream())
            .forEach(saved -> all.setAll(Json.MAPPER.<ObjectNode>valueToTree(saved)));
      }
    }
    return all;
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
    return SavedForms.toDocument(
        Json.read(json, SavedForm.class, KIND),
        new Variant.SavedFields() {
          @Override
          public <R extends Record> R as(Class<R> form) {
            return Json.read(json, form, KIND);
          }
        });
  }
}
