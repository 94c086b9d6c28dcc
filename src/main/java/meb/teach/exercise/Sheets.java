package meb.teach.exercise;

import java.util.List;
import meb.draw.Drawing;
import meb.draw.Exports;
import meb.draw.Picture;
import meb.draw.Theme;
import meb.draw.Viewport;
import meb.model.BroadcastTree;
import meb.teach.Templates;
import meb.teach.task.SumTable;
import meb.teach.task.Task;
import meb.text.Markup;

/** Exercises as pages to print: for the students without answers, and worked for the lecturer. */
final class Sheets {
  private static final double PICTURE_WIDTH = 660;
  private static final double PICTURE_HEIGHT = 380;
  private static final String PROBLEM =
      "The source S, the star, must get a packet to every living node. A link costs the square of"
          + " its length. A node pays for its farthest child only, and the energy is what all pay"
          + " together.";

  private Sheets() {}

  static String page(String title, List<String> sections) {
    return Templates.read(Sheets.class, "sheet.html")
        .replace("<!-- title -->", Markup.escape(title))
        .replace("<!-- sections -->", String.join("\n", sections));
  }

  static String question(Exercise exercise) {
    BroadcastTree start = exercise.start();
    String name = start.network().name();
    return "<section>\n"
        + heading(exercise)
        + "<p class=\"fill\">Name</p>\n"
        + element("p", PROBLEM)
        + element("p", exercise.topic().rules() + " " + exercise.particulars())
        + picture(start)
        + "<div class=\"tables\">"
        + table(SumTable.costs(start))
        + "<div>"
        + table(SumTable.places(start))
        + (start.links().isEmpty() ? "" : table(SumTable.powers(start)))
        + "</div></div>\n"
        + element("p", "Write down each step with its sum, and draw the tree that you end with.")
        + "<p class=\"fill\">The final energy</p>\n"
        + element(
            "p",
            "To hand it in as a file, put that number alone into %1$s-YOURNAME.txt. Or open %1$s.json in MEB Explorer, set the ranges, and choose Save answer."
                .formatted(name))
        + "</section>";
  }

  static String solution(Exercise exercise) {
    StringBuilder html = new StringBuilder("<section>\n" + heading(exercise));
    html.append(element("p", "The final energy is " + exercise.answer() + "."))
        .append(picture(exercise.end()));
    int number = 1;
    for (Task step : exercise.steps()) {
      html.append(element("h2", number++ + ". " + step.ask()));
      step.tables().forEach(table -> html.append(table(table)));
      html.append(element("p", String.join(" ", step.working())));
    }
    if (exercise.topic() == Topic.SHRINK) {
      html.append(element("p", "No node can gain any more."));
    }
    return html + "</section>";
  }

  private static String heading(Exercise exercise) {
    return element(
        "h1", "Sheet " + exercise.start().network().name() + ": " + exercise.topic().label());
  }

  private static String picture(BroadcastTree tree) {
    Drawing drawing =
        (surface, theme, width, height) ->
            Picture.of(tree)
                .draw(
                    surface,
                    theme,
                    Viewport.fitting(
                        tree.network().bounds().grown(0.5), width, height - Picture.FOOTER));
    return Exports.svg(drawing, Theme.LIGHT, PICTURE_WIDTH, PICTURE_HEIGHT);
  }

  private static String table(SumTable table) {
    StringBuilder html = new StringBuilder("<table>" + element("caption", table.title()));
    for (int row = 0; row < table.rows().size(); row++) {
      html.append("<tr>");
      List<String> cells = table.rows().get(row);
      for (int column = 0; column < cells.size(); column++) {
        html.append(element(row == 0 || column == 0 ? "th" : "td", cells.get(column)).strip());
      }
      html.append("</tr>\n");
    }
    return html + "</table>\n";
  }

  private static String element(String tag, String text) {
    return "<%1$s>%2$s</%1$s>\n".formatted(tag, Markup.escape(text.strip()));
  }
}
