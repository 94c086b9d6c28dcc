package meb.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import meb.experiment.CommonRuns;
import meb.experiment.RunRecord;
import meb.experiment.RunSet;
import meb.text.Figures;
import meb.text.NaturalOrder;

/** Keeps a section fair: it compares only what all algorithms have finished, and says so. */
final class Comparison {
  private static final int MOST_PROBLEMS_NAMED = 4;

  private Comparison() {}

  /** {@code runs} are some of {@code all}; {@code compare} gets those that can be compared. */
  static Report.Section section(
      String title,
      List<RunRecord> runs,
      RunSet all,
      Function<List<RunRecord>, Report.Section> compare) {
    Optional<String> shortfall = all.shortfall(runs);
    CommonRuns common = CommonRuns.of(runs, shortfall.isPresent());
    Report.Section compared =
        common.compared().isEmpty()
            ? new Report.Section(title, "", "", List.of())
            : compare.apply(common.compared());
    String warning = warning(common, shortfall);
    List<Report.Block> blocks = new ArrayList<>(compared.blocks());
    if (!warning.isEmpty()) {
      blocks.replaceAll(Report.Block::markedPartial);
    }
    if (!common.leftOut().isEmpty()) {
      blocks.add(
          Report.listing("Not compared", "Some algorithm lacks these cases.", common.leftOut()));
    }
    return new Report.Section(
        compared.title(), (compared.note() + " " + problems(runs)).strip(), warning, blocks);
  }

  private static String warning(CommonRuns common, Optional<String> shortfall) {
    if (shortfall.isEmpty() && common.leftOut().isEmpty()) {
      return "";
    }
    String cause =
        shortfall
            .map(share -> "Partial batch: " + share + ". ")
            .orElse("Partial comparison: the algorithms did not all run on the same cases. ");
    if (common.compared().isEmpty()) {
      return cause + "No case was finished by every algorithm, so nothing is compared.";
    }
    return cause
        + "Only the cases that every algorithm has finished are compared"
        + (common.leftOut().isEmpty()
            ? "."
            : ", which leaves out " + Figures.count(common.leftOut().size(), "run") + ".");
  }

  private static String problems(List<RunRecord> runs) {
    List<String> problems =
        runs.stream().map(RunRecord::variant).distinct().sorted(NaturalOrder::compare).toList();
    int unnamed = problems.size() - MOST_PROBLEMS_NAMED;
    return (problems.size() == 1 ? "The problem: " : "The problems differ: ")
        + problems.stream().limit(MOST_PROBLEMS_NAMED).collect(Collectors.joining("; "))
        + (unnamed > 0 ? "; and " + unnamed + " more." : ".");
  }
}
