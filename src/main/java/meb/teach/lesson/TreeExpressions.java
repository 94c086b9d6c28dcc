package meb.teach.lesson;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import meb.io.text.Row;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.InputException;
import meb.model.Link;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.Settings;
import meb.solve.Setup;
import meb.solve.catalogue.Catalogue;
import meb.teach.task.DegreeTasks;
import meb.teach.task.ParticleUpdate;
import meb.text.Decimals;

/** Makes the trees that a lesson names, such as "exact/kill:B/cip@2", on one network. */
final class TreeExpressions {
  private static final int MOST_NODES = 100;
  private static final long SEARCH_ITERATIONS = 60;
  private static final long MOST_ITERATIONS = 2_000;

  private final Network network;
  private final Map<String, Result> made = new HashMap<>();

  private final List<ParticleUpdate> updates = new ArrayList<>();

  TreeExpressions(Network network) {
    if (network.size() > MOST_NODES) {
      throw new InputException("a lesson's network can have at most " + MOST_NODES + " nodes");
    }
    this.network = network;
  }

  Network network() {
    return network;
  }

  /** Works out a particle's iterations, which recipes can then name. */
  void follow(Lesson.Particle particle) {
    made.clear();
    updates.clear();
    for (Lesson.Draws draws : particle.iterations()) {
      updates.add(
          updates.isEmpty()
              ? new ParticleUpdate(
                  tree(particle.position()),
                  particle.velocity(),
                  tree(particle.best()),
                  tree(particle.neighbours()),
                  draws.r1(),
                  draws.r2(),
                  particle.limit())
              : updates.get(updates.size() - 1).next(draws.r1(), draws.r2()));
    }
  }

  /** Iterations count from 1. */
  ParticleUpdate update(String iteration) {
    int index = (int) number(iteration) - 1;
    if (index < 0 || index >= updates.size()) {
      throw new InputException("there is no particle with an iteration " + iteration);
    }
    return updates.get(index);
  }

  /** Gives the recipe "shown" its meaning for a page. */
  Result show(String recipe) {
    Result shown = result(recipe);
    made.keySet().removeIf(key -> key.startsWith("shown"));
    made.put("shown", shown);
    return shown;
  }

  BroadcastTree tree(String recipe) {
    return result(recipe).tree();
  }

  /** Each stage after a slash works on what the stages before it have made. */
  Result result(String recipe) {
    Result result = made.get(recipe);
    if (result == null) {
      int slash = recipe.lastIndexOf('/');
      result =
          stage(
              recipe.substring(slash + 1),
              slash < 0 ? BroadcastTree.bare(network) : tree(recipe.substring(0, slash)));
      made.put(recipe, result);
    }
    return result;
  }

  private Result stage(String stage, BroadcastTree tree) {
    Row parts = new Row(0, List.of(stage.split(":", -1)));
    Network network = tree.network();
    BroadcastTree changed =
        switch (parts.cell(0)) {
          case "none" -> tree;
          case "start" -> update(parts.cell(1)).start();
          case "landed" -> update(parts.cell(1)).landed();
          case "descended" -> update(parts.cell(1)).descended();
          case "best" -> update(parts.cell(1)).best();
          case "neighbours" -> update(parts.cell(1)).guide();
          case "kill" -> new Change.Kill(network.indexOf(parts.cell(1))).applyTo(tree);
          case "alpha" -> tree.on(network.withAlpha(number(parts.cell(1))));
          case "range" ->
              tree.on(network.withRadio(network.radio().withMaxRange(number(parts.cell(1)))));
          case "links" ->
              tree.withLinks(
                  Stream.of(parts.cell(1).split(",", -1))
                      .map(link -> link(link, network))
                      .toList());
          case "degree" ->
              DegreeTasks.land(tree, network.indexOf(parts.cell(1)), (int) number(parts.cell(2)));
          default -> null;
        };
    return changed == null ? run(stage, tree) : Result.of(changed, Result.BY_HAND);
  }

  private static Link link(String text, Network network) {
    Row ends = new Row(0, List.of(text.split(">", 2)));
    return new Link(network.indexOf(ends.cell(0)), network.indexOf(ends.cell(1)));
  }

  private static Result run(String stage, BroadcastTree start) {
    String[] sides = stage.split("@", 2);
    Algorithm algorithm = Catalogue.named(sides[0]);
    boolean search = algorithm.kind() == Algorithm.Kind.SEARCH;
    double limit =
        Math.min(
            MOST_ITERATIONS,
            sides.length > 1
                ? number(sides[1])
                : search && !algorithm.equals(Catalogue.EXACT)
                    ? SEARCH_ITERATIONS
                    : MOST_ITERATIONS);
    try (Run run = new Run(algorithm, new Job(start, Setup.DEFAULT_SEED, Settings.DEFAULTS, 1))) {
      while (!run.isOver(Budget.UNLIMITED)
          && (run.iterations() < limit || (search && !run.hasTree()))) {
        run.step();
      }
      return run.result();
    }
  }

  static double number(String text) {
    return Decimals.parse(text)
        .orElseThrow(() -> new InputException("'" + text + "' is not a number"));
  }
}
