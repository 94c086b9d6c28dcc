package meb.io;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import meb.model.Event;
import org.jspecify.annotations.Nullable;

/** The JSON document, field by field, as docs/files.md describes it. */
record SavedForm(
    int formatVersion,
    @Required String name,
    @Required String algorithm,
    long seed,
    @Nullable Map<String, Double> parameters,
    @Required double alpha,
    @Required String source,
    double energy,
    @Nullable Double lowerBound,
    boolean provedOptimal,
    double seconds,
    double secondsToBest,
    long iterations,
    @Nullable List<String> unreached,
    @Required List<SavedNode> nodes,
    @Nullable List<SavedSample> convergence,
    @Nullable List<SavedEvent> events,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable SavedSetup nextRun) {

  /** The field may be neither absent nor null. */
  @Retention(RetentionPolicy.RUNTIME)
  @JacksonAnnotationsInside
  @JsonProperty(required = true)
  @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL)
  @interface Required {}

  record SavedNode(
      @Required String id,
      @Required double x,
      @Required double y,
      @Nullable String parent,
      double power,
      @Required boolean alive) {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record SavedSample(
      long iteration, double best, @Nullable Double mean, @Nullable Double lowerBound) {}

  record SavedEvent(
      @Required Event.Kind kind, @Required String description, double seconds, double energy) {}

  record SavedSetup(
      @Required String algorithm, long seed, @Nullable Map<String, Double> parameters) {}
}
