package meb.ui;

import java.util.List;
import java.util.regex.Pattern;
import meb.io.interpret.UnclearColumnsException;
import meb.model.InputException;
import meb.text.Figures;

/** The notes on a reading, as the window words them: it has controls where a command has flags. */
final class ReadingNotes {
  private static final Pattern ASIDE = Pattern.compile(" \\((--|azimuthal)[^)]*\\)");
  private static final Pattern FLAG = Pattern.compile(" \\(--[^)]*\\)");
  private static final int LONGEST_NOTICE = 160;

  private ReadingNotes() {}

  static List<String> inFull(List<String> notes) {
    return notes.stream().map(note -> FLAG.matcher(note).replaceAll("")).toList();
  }

  /** The first notes, which are the most pressing, and the number of the others. */
  static String inShort(List<String> notes) {
    StringBuilder text = new StringBuilder();
    int shown = 0;
    for (String note : notes) {
      String sentence = ASIDE.matcher(note).replaceAll("");
      if (shown > 0 && text.length() + sentence.length() > LONGEST_NOTICE) {
        break;
      }
      text.append(shown++ == 0 ? "" : " ").append(Figures.shortened(sentence, LONGEST_NOTICE));
    }
    return shown == notes.size()
        ? text.toString()
        : text + " (" + Figures.count(notes.size() - shown, "more note") + " under Change)";
  }

  /** Whether a refusal could be settled in the dialog, because it names an option. */
  static boolean offersAChoice(InputException problem) {
    return UnclearColumnsException.caused(problem)
        || String.valueOf(problem.getMessage()).contains("say --table");
  }
}
