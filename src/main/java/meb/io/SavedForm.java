package meb.io;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import meb.io.format.Json.Required;
import meb.model.Event;
import meb.model.LinkTable;
import org.jspecify.annotations.Nullable;

/**
 * The JSON document, field by field, as docs/files.md describes it. Each variant adds its own
 * fields.
 */
record SavedForm(
    int formatVersion,
    @Required String name,
    @Required String algorithm,
    long seed,
    @Nullable Map<String, Double> parameters,
    @Required double alpha,
    @Required String source,
    @JsonAnyGetter @JsonProperty(access = JsonProperty.Access.READ_ONLY)
        @Nullable Map<String, JsonNode> variants,
    @Rare LinkTable.@Nullable Meaning linkValues,
    double energy,
    @Nullable Double lowerBound,
    boolean provedOptimal,
    @Rare @Nullable Double repairLowerBound,
    @Rare @Nullable Boolean repairProved,
    double seconds,
    double secondsToBest,
    long iterations,
    @Nullable List<String> unreached,
    @Required List<SavedNode> nodes,
    @Nullable List<SavedSample> convergence,
    @Nullable List<SavedEvent> events,
    @Rare @Nullable List<String> repaired,
    @Rare @Nullable SavedSetup nextRun) {

  /** The field is left out where it has its usual value. */
  @Retention(RetentionPolicy.RUNTIME)
  @JacksonAnnotationsInside
  @JsonInclude(JsonInclude.Include.NON_NULL)
  @interface Rare {}

  record SavedNode(
      @Required String id,
      @Required double x,
      @Required double y,
      @Rare @Nullable Double z,
      @Nullable String parent,
      double power,
      @Required boolean alive,
      @Rare @Nullable Double range,
      @Rare @Nullable Boolean receiver,
      @Rare @Nullable String links) {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record SavedSample(
      long iteration, double best, @Nullable Double mean, @Nullable Double lowerBound) {}

  record SavedEvent(
      @Required Event.Kind kind, @Required String description, double seconds, double energy) {}

  record SavedSetup(
      @Required String algorithm, long seed, @Nullable Map<String, Double> parameters) {}
}
