package meb.experiment;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import meb.model.InputException;
import meb.text.Figures;

/** Which batch a row belongs to, and how many runs that has when it is complete. */
record BatchPlan(String id, int runs) {
  private static final Pattern FORM = Pattern.compile("batch (\\w+) of (\\d{1,9}) runs");

  static BatchPlan of(Batch batch) {
    return new BatchPlan(batch.id(), batch.trials().size());
  }

  static BatchPlan parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new InputException(
          "plan is '" + Figures.shortened(text, 30) + "', not like 'batch 1f of 20 runs'");
    }
    return new BatchPlan(parts.group(1), Integer.parseInt(parts.group(2)));
  }

  /** It ends in a word, so that a row that was cut short cannot pass for a whole one. */
  String text() {
    return "batch " + id + " of " + runs + " runs";
  }
}
