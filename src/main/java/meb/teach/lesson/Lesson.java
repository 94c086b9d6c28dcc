package meb.teach.lesson;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import meb.io.Inputs;
import meb.io.format.Json;
import meb.io.format.Json.Required;
import meb.io.text.Text;
import meb.model.InputException;
import org.jspecify.annotations.Nullable;

/** A lesson as its file has it; docs/lessons.md describes the format. */
public record Lesson(
    @Required int formatVersion,
    @Required String title,
    @Required String summary,
    @Required List<Page> pages) {
  private static final List<String> BUNDLED =
      List.of(
          "distance",
          "advantage",
          "mst-spt",
          "bip",
          "shrink",
          "degrees",
          "swarm",
          "cip",
          "proof",
          "overload");

  /**
   * A page without a network or nodes keeps those of the page before.
   *
   * @param show the recipe of the tree on the canvas; {@code reveal} takes its place once answered
   * @param play the algorithm that Play and the arrow keys will run
   */
  public record Page(
      @Nullable String network,
      @Nullable List<String> nodes,
      @Nullable String show,
      @Nullable Aid tool,
      @Nullable String play,
      @Required String text,
      @Nullable Question question,
      @Nullable String reveal,
      @Nullable String explanation,
      @Nullable List<String> draw,
      @Nullable List<String> tables,
      @Nullable List<String> walk,
      @Nullable Particle particle) {}

  /** A particle of a swarm, as recipes and a number for each node. Later pages keep it. */
  public record Particle(
      @Required String position,
      @Required String best,
      @Required String neighbours,
      @Required List<Double> velocity,
      @Required double limit,
      @Required List<Draws> iterations) {}

  /** The random numbers of one iteration. */
  public record Draws(@Required List<Double> r1, @Required List<Double> r2) {}

  /** The tools of the explorer that a page can open. */
  public enum Aid {
    STEPS,
    DEGREES,
    BROADCAST,
    RANGES,
    TRADEOFF
  }

  /** The answer is a query, or for a choice each option has one. */
  public record Question(
      @Required Kind kind,
      @Nullable String ask,
      @Nullable String answer,
      @Nullable List<Option> options,
      @Nullable String hint) {}

  /** What the student does. */
  public enum Kind {
    /** Fills in the blanks of a step of an algorithm. */
    TASK,
    /** Types a number. */
    NUMBER,
    /** Clicks a node. */
    NODE,
    /** Picks the option with the lowest value. */
    LEAST,
    /** Picks the one with the highest. */
    MOST,
    /** Sets ranges that reach everyone for no more than the answer. */
    RANGES
  }

  /** A label, and the query for its value. */
  public record Option(@Required String label, @Required String value) {}

  public static List<Lesson> bundled() {
    return BUNDLED.stream()
        .map(
            name -> {
              try (InputStream stream =
                  Objects.requireNonNull(
                      Lesson.class.getResourceAsStream("/meb/lessons/" + name + ".json"), name)) {
                return parse(new Text(stream.readAllBytes()));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            })
        .toList();
  }

  public static Lesson read(Path file) {
    try {
      return parse(Inputs.text(file));
    } catch (InputException e) {
      throw e.at(file.toString());
    }
  }

  private static Lesson parse(Text text) {
    Lesson lesson = Json.read(text, Lesson.class, "lesson");
    if (lesson.formatVersion < 1 || lesson.formatVersion > 2) {
      throw new InputException(
          "formatVersion is "
              + lesson.formatVersion
              + ", but this MEB Explorer reads only lessons of versions 1 and 2");
    }
    if (lesson.pages.isEmpty()) {
      throw new InputException("a lesson needs at least one page");
    }
    return lesson;
  }
}
