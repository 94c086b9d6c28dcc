package meb.io;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import meb.model.InputException;

/** The saved document as JSON text. */
public final class DocumentJson {
  private static final int FORMAT_VERSION = 1;

  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
          // Plain ASCII survives any terminal's encoding.
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
          .build();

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
      return MAPPER.writer(LAYOUT).writeValueAsString(SavedForms.of(document, FORMAT_VERSION))
          + "\n";
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  public static Document parse(String json) {
    try {
      int version = MAPPER.readValue(json, Version.class).formatVersion();
      if (version < 1 || version > FORMAT_VERSION) {
        throw new InputException(
            "formatVersion is %d, but this MEB Explorer reads only up to %d; a newer one may open it"
                .formatted(version, FORMAT_VERSION));
      }
      return SavedForms.toDocument(MAPPER.readValue(json, SavedForm.class));
    } catch (JsonProcessingException e) {
      JsonLocation location = e.getLocation();
      InputException failure = new InputException(cause(e), e);
      throw location == null ? failure : failure.at("line " + location.getLineNr());
    }
  }

  private static String cause(JsonProcessingException e) {
    if (e instanceof MismatchedInputException mismatch && !mismatch.getPath().isEmpty()) {
      StringBuilder path = new StringBuilder();
      for (JsonMappingException.Reference part : mismatch.getPath()) {
        path.append(
            part.getFieldName() == null ? "[" + part.getIndex() + "]" : "." + part.getFieldName());
      }
      return "not a valid MEB Explorer document: "
          + path.substring(1)
          + " is missing or has the wrong type";
    }
    // What follows a bracket or a colon is Jackson's advice to programmers.
    return "not valid JSON: "
        + e.getOriginalMessage().replaceFirst("(?s)( \\((?!')|: | exceeds).*", "");
  }
}
