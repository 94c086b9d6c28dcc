package meb.teach.exercise;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Energies;
import meb.model.Link;
import meb.model.Network;
import meb.model.Node;
import meb.solve.Repair;
import meb.solve.Setup;
import meb.solve.catalogue.Catalogue;
import meb.solve.search.Rng;
import meb.teach.PowerDegrees;
import meb.teach.task.DegreeTasks;
import meb.teach.task.JoinTasks;
import meb.teach.task.ProofTasks;
import meb.teach.task.RootPrices;
import meb.teach.task.ShrinkTrial;
import meb.teach.task.Sums;
import meb.teach.task.Task;
import meb.teach.task.TreeGroup;

/**
 * Draws exercises without end: 6 to 9 nodes with whole coordinates, in which no tie decides
 * anything and the topic's point shows. The seed fixes the sequence.
 */
public final class ExerciseGenerator {
  private static final int FEWEST_NODES = 6;
  private static final String IDS = "SABCDEFGH";
  private static final int WIDTH = 13;
  private static final int HEIGHT = 11;

  /** Nearer nodes would crowd the picture. */
  private static final int LEAST_COST = 4;

  private final Topic topic;
  private final Rng random;

  public ExerciseGenerator(Topic topic, long seed) {
    this.topic = topic;
    random = new Rng(seed);
  }

  /** The name goes to its network. */
  public Exercise next(String name) {
    int size = FEWEST_NODES + random.nextInt(IDS.length() - FEWEST_NODES + 1);
    return Stream.generate(() -> exercise(BroadcastTree.bare(Network.of(name, nodes(size)))))
        .flatMap(Optional::stream)
        .filter(ExerciseGenerator::hidesItsAnswer)
        .findFirst()
        .orElseThrow();
  }

  /** No node has two others at the same distance, so power degrees never tie. */
  private List<Node> nodes(int size) {
    List<Node> nodes = new ArrayList<>();
    for (int misses = 0; nodes.size() < size; ) {
      nodes.add(
          new Node(
              IDS.substring(nodes.size(), nodes.size() + 1),
              random.nextInt(WIDTH),
              random.nextInt(HEIGHT)));
      if (!nodes.stream().allMatch(node -> seesOthersApart(node, nodes))) {
        // Some beginnings leave no room for another node.
        nodes.subList(++misses % 100 == 0 ? 0 : nodes.size() - 1, nodes.size()).clear();
      }
    }
    return nodes;
  }

  private static boolean seesOthersApart(Node node, List<Node> all) {
    BitSet costs = new BitSet();
    for (Node other : all) {
      costs.set(
          (int)
              ((other.x() - node.x()) * (other.x() - node.x())
                  + (other.y() - node.y()) * (other.y() - node.y())));
    }
    return costs.cardinality() == all.size() && costs.get(1, LEAST_COST).isEmpty();
  }

  private static boolean hidesItsAnswer(Exercise exercise) {
    Network network = exercise.start().network();
    double answer = exercise.end().energy();
    return !Energies.same(answer, exercise.start().energy())
        && network
            .living()
            .noneMatch(
                from ->
                    network.living().anyMatch(to -> Energies.same(answer, network.cost(from, to))));
  }

  private Optional<Exercise> exercise(BroadcastTree bare) {
    return switch (topic) {
      case MST -> joins(bare, JoinTasks.Rule.MST);
      case BIP ->
          joins(bare, JoinTasks.Rule.BIP)
              .filter(bip -> !Energies.same(bip.end().energy(), built(bare, "mst").energy()));
      case SHRINK ->
          shrinks(built(bare, "bip")).filter(any -> joins(bare, JoinTasks.Rule.BIP).isPresent());
      case DEGREES -> landings(built(bare, "bip"));
      case CIP -> repair(built(bare, "bip"));
      case OPTIMUM -> optimum(bare);
    };
  }

  private static BroadcastTree built(BroadcastTree start, String rule) {
    return Repair.of(start, Catalogue.named(rule), Setup.DEFAULT_SEED).result().tree();
  }

  private Optional<Exercise> joins(BroadcastTree start, JoinTasks.Rule rule) {
    List<Task> steps = new ArrayList<>();
    for (BroadcastTree tree = start; !tree.spans(); tree = steps.get(steps.size() - 1).after()) {
      JoinTasks tasks = new JoinTasks(tree, rule);
      if (tasks.isTied()) {
        return Optional.empty();
      }
      steps.add(tasks.nextLink());
    }
    return Optional.of(new Exercise(topic, steps));
  }

  /** Just one node can gain at a time, so the order in which they are tried is of no account. */
  private Optional<Exercise> shrinks(BroadcastTree start) {
    List<Task> steps = new ArrayList<>();
    for (BroadcastTree tree = start; ; tree = steps.get(steps.size() - 1).after()) {
      BroadcastTree now = tree;
      List<ShrinkTrial> gains = ShrinkTrial.gains(now);
      if (gains.size() > 1
          || now.network().living().anyMatch(node -> ShrinkTrial.of(now, node).tied())) {
        return Optional.empty();
      }
      if (gains.isEmpty()) {
        return steps.isEmpty() ? Optional.empty() : Optional.of(new Exercise(topic, steps));
      }
      steps.add(ShrinkTrial.task(now));
    }
  }

  /** One node goes up, clear of its ancestors; then another gives up its farthest child. */
  private Optional<Exercise> landings(BroadcastTree start) {
    Network network = start.network();
    int rising = random.nextInt(network.size());
    int falling = random.nextInt(network.size());
    int higher = start.powerDegree(rising) + 1 + random.nextInt(2);
    PowerDegrees rings = PowerDegrees.of(network, rising);
    if (rising == falling
        || higher > rings.most()
        || rings.others().subList(start.powerDegree(rising), higher).stream()
            .anyMatch(other -> start.subtree(other).get(rising))) {
      return Optional.empty();
    }
    Task up = DegreeTasks.landing(start, rising, higher);
    BroadcastTree raised = up.after();
    if (raised.powerDegree(falling) < 2 || !changesEnergy(up)) {
      return Optional.empty();
    }
    Sums sums = new Sums(raised);
    List<Link> offers = ShrinkTrial.adopters(raised, raised.criticalChild(falling));
    int lower = raised.powerDegree(falling) - 1;
    Task down = DegreeTasks.landing(raised, falling, lower);
    if (offers.size() < 2
        || Energies.same(sums.extra(offers.get(0)), sums.extra(offers.get(1)))
        || down.after().powerDegree(falling) != lower
        || !changesEnergy(down)) {
      return Optional.empty();
    }
    return Optional.of(
        new Exercise(
            topic,
            "Write down every node's degree. Then land %s on degree %d, and after that %s on degree %d."
                .formatted(sums.id(rising), higher, sums.id(falling), lower),
            List.of(DegreeTasks.degrees(start), up, down)));
  }

  /** Else its answer stands on the screen already. */
  private static boolean changesEnergy(Task step) {
    return !Energies.same(step.before().energy(), step.after().energy());
  }

  /** The first link differs from BIP's because a root waits, and so does the energy. */
  private Optional<Exercise> repair(BroadcastTree whole) {
    return whole
        .network()
        .living()
        .filter(
            node -> node != whole.network().source() && new Sums(whole).children(node).size() > 1)
        .mapToObj(node -> new Change.Kill(node).applyTo(whole))
        .filter(ExerciseGenerator::waitsForAnotherPart)
        .filter(ExerciseGenerator::gainsByWaitingAtOnce)
        .flatMap(damaged -> joins(damaged, JoinTasks.Rule.CIP).stream())
        .filter(cip -> cip.steps().stream().allMatch(ExerciseGenerator::changesEnergy))
        .map(
            cip ->
                new Exercise(
                    topic,
                    Stream.concat(
                            Stream.of(new JoinTasks(cip.start(), JoinTasks.Rule.CIP).bothPrices()),
                            cip.steps().stream())
                        .toList()))
        .findFirst();
  }

  private static boolean gainsByWaitingAtOnce(BroadcastTree damaged) {
    Repair cip = Repair.of(damaged, Catalogue.CIP, Setup.DEFAULT_SEED);
    Repair bip = Repair.of(damaged, Catalogue.BIP, Setup.DEFAULT_SEED);
    return !cip.links().get(0).equals(bip.links().get(0))
        && Energies.lower(cip.result().tree().energy(), bip.result().tree().energy());
  }

  private static boolean waitsForAnotherPart(BroadcastTree damaged) {
    return RootPrices.of(damaged).stream()
        .anyMatch(
            each ->
                each.waits()
                    && !damaged
                        .subtree(each.root())
                        .get(each.fromOutside().orElseThrow().parent()));
  }

  /** There is one best tree, and BIP misses it. */
  private Optional<Exercise> optimum(BroadcastTree bare) {
    TreeGroup group = TreeGroup.all(bare.network());
    List<TreeGroup> best = group.cheapest();
    if (best.size() > 1 || !Energies.lower(best.get(0).paid(), built(bare, "bip").energy())) {
      return Optional.empty();
    }
    List<Task> steps = new ArrayList<>();
    for (TreeGroup.Choice choice : best.get(0).choices()) {
      steps.add(ProofTasks.bestPower(group));
      group = group.with(choice.node(), choice.power());
    }
    return Optional.of(new Exercise(topic, steps));
  }
}
