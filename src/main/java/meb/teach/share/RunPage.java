package meb.teach.share;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import meb.draw.ColourRole;
import meb.draw.Theme;
import meb.io.Document;
import meb.io.Outputs;
import meb.io.format.Json;
import meb.solve.Algorithm;
import meb.solve.catalogue.Catalogue;
import meb.teach.Replay;
import meb.teach.Templates;
import meb.text.Figures;
import meb.text.Markup;
import meb.variant.ProblemText;

/** A run or a repair as one HTML file that needs nothing else. */
public final class RunPage {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private RunPage() {}

  /** The repair that made the tree or else, played again from its seed, the run. */
  public static void write(Document document, Theme theme, Path file) {
    write(document, Story.of(document), theme, file);
  }

  /** A run that only the window has a record of, such as that of a user's program. */
  public static void write(Document document, Replay replay, Theme theme, Path file) {
    write(document, Story.of(document, replay), theme, file);
  }

  private static void write(Document document, List<Story.Moment> story, Theme theme, Path file) {
    Recording recording = Recording.of(document.result(), story);
    // One pass, so that a user's text is never taken for a slot.
    String html =
        SLOT.matcher(Templates.read(RunPage.class, "page.html"))
            .replaceAll(
                slot ->
                    Matcher.quoteReplacement(
                        switch (slot.group(1)) {
                          case "title" -> Markup.escape(title(document));
                          case "problem" -> Markup.escape(ProblemText.of(document.network()));
                          case "colours" -> colours(theme);
                          case "style" -> Templates.read(RunPage.class, "page.css");
                          case "script" -> Templates.read(RunPage.class, "page.js");
                          case "recording" -> json(recording);
                          default ->
                              throw new IllegalStateException(
                                  "page.html has an unknown slot " + slot.group());
                        }));
    Outputs.write(file, html.getBytes(UTF_8));
  }

  private static String title(Document document) {
    String name = document.result().setup().algorithm();
    return Catalogue.find(name).map(Algorithm::label).orElse(Figures.shortened(name, 40))
        + (document.repairLinks().isEmpty() ? " on " : " repairs ")
        + Figures.shortened(document.network().name(), 80);
  }

  private static String colours(Theme theme) {
    return Stream.of(ColourRole.values())
        .map(
            role ->
                String.format(
                    Locale.ROOT,
                    "--%s: #%06x;",
                    role.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                    theme.colour(role).rgb()))
        .collect(Collectors.joining(" ", ":root { ", " }"));
  }

  private static String json(Recording recording) {
    try {
      // No id can then end the script element that holds it.
      return Json.MAPPER
          .writeValueAsString(recording)
          .replace("<", "\\u003c")
          .replace(">", "\\u003e");
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }
}
