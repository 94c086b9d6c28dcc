package meb.teach.lesson;

import static meb.model.BroadcastTree.NONE;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import meb.experiment.RunStatistics;
import meb.io.text.Row;
import meb.model.BroadcastTree;
import meb.model.InputException;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Run;
import meb.solve.Settings;
import meb.solve.Setup;
import meb.solve.Step;
import meb.solve.catalogue.Catalogue;
import meb.text.Decimals;
import meb.text.Figures;
import meb.variant.ProblemText;

/** Works out what a lesson asks for, such as "energy bip" or "waiter exact/kill:B". */
record AnswerExpressions(TreeExpressions recipes) {
  private static final Pattern IN_TEXT = Pattern.compile("\\{([^{}]*)}");
  private static final Set<String> OF_NODES =
      Set.of("busiest", "parent", "critical", "next", "nextparent", "waiter", "waitsfor");

  /** The text with each query in braces replaced by its answer. */
  String fill(String text) {
    return IN_TEXT
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    OF_NODES.contains(words(found.group(1)).cell(0))
                        ? ProblemText.id(recipes.network(), node(found.group(1)))
                        : Figures.significant(number(found.group(1)), 4)));
  }

  double number(String query) {
    Row words = words(query);
    BroadcastTree tree = recipes.tree(words.cell(1));
    Network network = tree.network();
    IntUnaryOperator node = place -> network.indexOf(words.cell(place));
    return switch (words.cell(0)) {
      case "energy" -> tree.energy();
      case "peak" -> tree.peakPower();
      case "transmitters" -> tree.transmitterCount();
      case "unreached" -> tree.unreached().size();
      case "bound" -> recipes.result(words.cell(1)).lowerBound().orElse(0);
      case "gap" -> tree.energy() - recipes.result(words.cell(1)).lowerBound().orElse(0);
      case "excess" -> RunStatistics.excess(tree.energy(), recipes.tree(words.cell(2)).energy());
      case "changed" -> tree.linksNotIn(recipes.tree(words.cell(2))).size();
      case "rounds" ->
          Math.floor(
              Decimals.parse(words.cell(2)).orElseThrow(() -> unknown(query)) / tree.peakPower());
      case "power" -> tree.power(node.applyAsInt(2));
      case "degree" -> tree.powerDegree(node.applyAsInt(2));
      case "depth" -> tree.depths()[node.applyAsInt(2)];
      case "below" -> tree.subtree(node.applyAsInt(2)).cardinality() - 1;
      case "distance" -> network.distance(node.applyAsInt(2), node.applyAsInt(3));
      case "cost" -> network.cost(node.applyAsInt(2), node.applyAsInt(3));
      case "extra" ->
          Math.max(
              0,
              network.cost(node.applyAsInt(2), node.applyAsInt(3))
                  - tree.power(node.applyAsInt(2)));
      default -> throw unknown(query);
    };
  }

  int node(String query) {
    Row words = words(query);
    BroadcastTree tree = recipes.tree(words.cell(1));
    int node =
        switch (words.cell(0)) {
          case "busiest" -> tree.busiest().orElse(NONE);
          case "parent" -> tree.parent(tree.network().indexOf(words.cell(2)));
          case "critical" -> tree.criticalChild(tree.network().indexOf(words.cell(2)));
          case "next" -> nextJoin(tree, words.cell(2)).link().child();
          case "nextparent" -> nextJoin(tree, words.cell(2)).link().parent();
          case "waiter" -> firstWait(tree).map(wait -> wait.fromTree().link().child()).orElse(NONE);
          case "waitsfor" ->
              firstWait(tree).map(wait -> wait.fromOutside().link().parent()).orElse(NONE);
          default -> throw unknown(query);
        };
    if (node == NONE) {
      throw new InputException("no node answers '" + query + "'");
    }
    return node;
  }

  private static Optional<Step.Wait> firstWait(BroadcastTree tree) {
    return nextJoin(tree, Catalogue.CIP.name())
        .reasons()
        .flatMap(reasons -> reasons.waits().stream().findFirst());
  }

  private static Step.Joined nextJoin(BroadcastTree tree, String rule) {
    try (Run run =
        new Run(Catalogue.named(rule), new Job(tree, Setup.DEFAULT_SEED, Settings.DEFAULTS, 1))) {
      run.explain(true);
      if (!run.isOver(Budget.UNLIMITED) && run.step() instanceof Step.Joined joined) {
        return joined;
      }
      throw new InputException(rule + " makes no next link in this tree");
    }
  }

  static Row words(String query) {
    return new Row(0, List.of(query.strip().split("\\s+", -1)));
  }

  static InputException unknown(String query) {
    return new InputException("'" + Figures.shortened(query, 60) + "' is no query for this place");
  }
}
