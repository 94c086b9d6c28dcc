package meb.io.format;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.stream.Collectors;
import meb.io.text.Text;
import meb.model.InputException;

/** Reads JSON within limits that a small heap can hold, and says where it is wrong. */
public final class Json {
  private static final int MOST_TOKENS = 2_000_000;
  private static final int DEEPEST = 64;
  private static final int LONGEST_STRING = 1_000_000;

  public static final JsonMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxTokenCount(MOST_TOKENS)
                          .maxNestingDepth(DEEPEST)
                          .maxStringLength(LONGEST_STRING)
                          .build())
                  .build())
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
          // Plain ASCII survives any terminal's encoding.
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
          .build();

  /** The field may be neither absent nor null. */
  @Retention(RetentionPolicy.RUNTIME)
  @JacksonAnnotationsInside
  @JsonProperty(required = true)
  @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL)
  public @interface Required {}

  /** Work with a parser. */
  public interface Work<T> {
    T with(JsonParser parser) throws IOException;
  }

  private Json() {}

  /** {@code what} names the kind of file in a complaint. */
  public static <T> T read(Text text, Class<T> type, String what) {
    return parse(
        text,
        what,
        parser -> {
          T value = MAPPER.readValue(parser, type);
          if (value == null) {
            throw new InputException("not a valid " + what);
          }
          return value;
        });
  }

  public static <T> T parse(Text text, String what, Work<T> work) {
    try (JsonParser parser = MAPPER.createParser(text.reader())) {
      try {
        return work.with(parser);
      } catch (JsonProcessingException e) {
        throw new InputException(
            "line " + parser.currentLocation().getLineNr() + ": " + cause(e, what), e);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String cause(JsonProcessingException e, String what) {
    String message = e.getOriginalMessage();
    if (message.contains("nesting depth")) {
      return "the JSON is nested too deeply";
    }
    if (message.contains("Token count")) {
      return "the JSON holds more than a network of 20,000 nodes could";
    }
    if (e instanceof MismatchedInputException mismatch) {
      String path =
          mismatch.getPath().stream()
              .map(
                  part ->
                      part.getFieldName() == null
                          ? "[" + part.getIndex() + "]"
                          : "." + part.getFieldName())
              .collect(Collectors.joining());
      return "not a valid "
          + what
          + (path.isEmpty() ? "" : ": " + path.substring(1) + " is missing or has the wrong type");
    }
    // What follows a bracket or a colon is Jackson's advice to programmers.
    return "not valid JSON: " + message.replaceFirst("(?s)( \\((?!')|: | exceeds).*", "");
  }
}
