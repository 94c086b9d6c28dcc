package meb.teach.lesson;

import static meb.teach.lesson.AnswerExpressions.unknown;
import static meb.teach.lesson.AnswerExpressions.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import meb.draw.ColourRole;
import meb.draw.Mark;
import meb.io.text.Row;
import meb.model.BroadcastTree;
import meb.model.InputException;
import meb.model.Link;
import meb.teach.PowerDegrees;
import meb.teach.task.DegreeTasks;
import meb.teach.task.EnergyTasks;
import meb.teach.task.JoinTasks;
import meb.teach.task.ProofTasks;
import meb.teach.task.ShrinkTrial;
import meb.teach.task.SumTable;
import meb.teach.task.Sums;
import meb.teach.task.Task;
import meb.teach.task.TreeGroup;
import org.jspecify.annotations.Nullable;

/** Makes the tasks, tables and labels that a page names, such as "link bip", for one tree. */
record SceneExpressions(TreeExpressions recipes, BroadcastTree tree) {
  /** Beyond this neither tables nor sums could be read. */
  private static final int MOST_NODES = 12;

  SceneExpressions {
    if (tree.network().size() > MOST_NODES) {
      throw new InputException(
          "tasks, tables, labels and walks are for at most " + MOST_NODES + " nodes");
    }
  }

  /** The page as it begins, and then before and after each step of its walk. */
  List<Scene> scenes(Lesson.Page page) {
    List<String> walk = listed(page.walk());
    List<Scene> scenes = new ArrayList<>(List.of(scene(page, List.of())));
    if (walk.equals(List.of("proof"))) {
      return new ProofWalk(tree, scenes.get(0).tables()).scenes();
    }
    SceneExpressions now = this;
    for (String step : walk) {
      Task task = now.task(step);
      if (scenes.size() > 1) {
        scenes.add(now.scene(page, List.of(task.ask())));
      }
      scenes.add(Scene.after(task, scenes.get(scenes.size() - 1).tables()));
      now = new SceneExpressions(recipes, task.after());
    }
    return scenes;
  }

  private Scene scene(Lesson.Page page, List<String> sentences) {
    return new Scene(
        tree,
        Scene.marked(
            tree, listed(page.draw()).stream().flatMap(label -> marks(label).stream()).toList()),
        listed(page.tables()).stream().map(this::table).toList(),
        Optional.empty(),
        sentences);
  }

  private static List<String> listed(@Nullable List<String> list) {
    return list == null ? List.of() : list;
  }

  Task task(String query) {
    Row words = words(query);
    return switch (words.cell(0)) {
      case "cost" -> EnergyTasks.cost(tree, link(words));
      case "energy" -> EnergyTasks.energy(tree);
      case "lifetime" -> EnergyTasks.lifetime(tree, TreeExpressions.number(words.cell(1)));
      case "link" -> joins(words.cell(1)).nextLink();
      case "prices" -> joins("cip").bothPrices();
      case "shrink" -> ShrinkTrial.task(tree);
      case "degrees" -> DegreeTasks.degrees(tree);
      case "land" ->
          DegreeTasks.landing(
              tree, node(words.cell(1)), (int) TreeExpressions.number(words.cell(2)));
      case "landing" -> recipes.update(words.cell(1)).landingTask();
      case "velocity" -> recipes.update(words.cell(1)).velocityTask();
      case "bounds" ->
          ProofTasks.bounds(TreeGroup.all(tree.network()), recipes.tree(words.cell(1)).energy());
      default -> throw unknown(query);
    };
  }

  private SumTable table(String query) {
    Row words = words(query);
    return switch (words.cell(0)) {
      case "places" -> SumTable.places(tree);
      case "costs" -> SumTable.costs(tree);
      case "tree" -> SumTable.powers(tree);
      case "rings" -> SumTable.rings(tree, node(words.cell(1)));
      case "offers" -> joins(words.cell(1)).table();
      case "particle" -> recipes.update(words.cell(1)).state();
      case "pulls" -> recipes.update(words.cell(1)).pulls();
      default -> throw unknown(query);
    };
  }

  private List<Mark> marks(String query) {
    Row words = words(query);
    Sums sums = new Sums(tree);
    return switch (words.cell(0)) {
      case "distance" ->
          List.of(
              offer(
                  link(words),
                  "%s to %s: %s away"
                      .formatted(
                          words.cell(1),
                          words.cell(2),
                          Sums.number(
                              tree.network()
                                  .distance(link(words).parent(), link(words).child())))));
      case "sides" -> List.of(offer(link(words), sums.sides(link(words))));
      case "cost" -> List.of(offer(link(words), sums.costSum(link(words))));
      case "powers" -> sums.powerMarks();
      case "rings" ->
          PowerDegrees.of(tree.network(), node(words.cell(1)))
              .marks(tree.powerDegree(node(words.cell(1))));
      case "offers" -> joins(words.cell(1)).marks();
      default -> throw unknown(query);
    };
  }

  private static Mark offer(Link link, String label) {
    return new Mark.Offer(link, ColourRole.VIOLET, label);
  }

  private JoinTasks joins(String rule) {
    return new JoinTasks(
        tree,
        Stream.of(JoinTasks.Rule.values())
            .filter(each -> each.name().equalsIgnoreCase(rule))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "only mst, bip and cip are worked by hand, not '" + rule + "'")));
  }

  private Link link(Row words) {
    return new Link(node(words.cell(1)), node(words.cell(2)));
  }

  private int node(String id) {
    return tree.network().indexOf(id);
  }
}
