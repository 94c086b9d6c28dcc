package meb.teach.task;

import static meb.teach.task.Sums.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Link;
import meb.model.Network;
import meb.variant.ProblemText;

/**
 * All trees in which some nodes pay given powers: a subproblem of a branch and bound that is small
 * enough for paper. The solver splits and bounds in subtler ways, to the same end.
 */
public record TreeGroup(Network network, List<Choice> choices) {
  /** What a node has been decided to pay. */
  public record Choice(int node, double power) {}

  public static TreeGroup all(Network network) {
    return new TreeGroup(network, List.of());
  }

  private boolean isOpen(int node) {
    return choices.stream().noneMatch(choice -> choice.node == node);
  }

  public double paid() {
    return choices.stream().mapToDouble(Choice::power).sum();
  }

  /** What the choices reach. */
  public BroadcastTree tree() {
    double[] powers = new double[network.size()];
    choices.forEach(choice -> powers[choice.node] = choice.power);
    return BroadcastTree.ofPowers(network, node -> powers[node]);
  }

  /** For each unreached node, its cheapest link from a node whose power is still open. */
  public List<Link> waysIn() {
    return tree().unreached().stream()
        .flatMap(
            child ->
                network
                    .living()
                    .filter(node -> node != child && isOpen(node))
                    .mapToObj(node -> new Link(node, child))
                    .min(Comparator.comparingDouble(this::cost))
                    .stream())
        .toList();
  }

  private double cost(Link link) {
    return network.cost(link.parent(), link.child());
  }

  /** One of the open nodes must pay at least this. Only one counts: a disc may serve several. */
  public Optional<Link> dearestWayIn() {
    return waysIn().stream().max(Comparator.comparingDouble(this::cost));
  }

  /** No tree of the group needs less. */
  public double bound() {
    return paid() + dearestWayIn().map(this::cost).orElse(0.0);
  }

  /** The first node that has the packet and no power yet. */
  public OptionalInt nextNode() {
    BroadcastTree tree = tree();
    return network.living().filter(node -> tree.reaches(node) && isOpen(node)).findFirst();
  }

  public TreeGroup with(int node, double power) {
    return new TreeGroup(
        network, Stream.concat(choices.stream(), Stream.of(new Choice(node, power))).toList());
  }

  /** A group for each power of the next node that reaches someone new, and one for its silence. */
  public List<TreeGroup> split() {
    int node = nextNode().orElseThrow();
    return DoubleStream.concat(
            DoubleStream.of(0),
            tree().unreached().stream().mapToDouble(other -> network.cost(node, other)))
        .filter(Double::isFinite)
        .distinct()
        .sorted()
        .mapToObj(power -> with(node, power))
        .filter(group -> group.tree().spans() || group.nextNode().isPresent())
        .toList();
  }

  /** The group's cheapest trees, as groups that reach everyone; several if they tie. */
  public List<TreeGroup> cheapest() {
    List<TreeGroup> best = new ArrayList<>();
    collectCheapest(best);
    return best;
  }

  private void collectCheapest(List<TreeGroup> best) {
    if (!best.isEmpty() && Energies.lower(best.get(0).paid(), bound())) {
      return;
    }
    if (tree().spans()) {
      best.removeIf(other -> Energies.lower(paid(), other.paid()));
      best.add(this);
    } else if (nextNode().isPresent()) {
      split().forEach(group -> group.collectCheapest(best));
    }
  }

  /** The last choice: "A pays 13". */
  public String name() {
    return choices.isEmpty() ? "All trees" : name(choices.get(choices.size() - 1));
  }

  /** All choices: "S pays 9, A pays 13". */
  public String fullName() {
    return choices.isEmpty()
        ? name()
        : choices.stream().map(this::name).collect(Collectors.joining(", "));
  }

  private String name(Choice choice) {
    return ProblemText.id(network, choice.node)
        + (choice.power == 0 ? " is silent" : " pays " + number(choice.power));
  }

  /** "5 + 8 + 13 = 26". */
  public String boundSum() {
    return Sums.total(
        Stream.concat(
                choices.stream().map(Choice::power).filter(power -> power > 0),
                dearestWayIn().map(this::cost).stream())
            .toList());
  }

  /** How the bound comes about. */
  public String boundSentence() {
    Sums sums = new Sums(tree());
    return dearestWayIn()
        .map(
            dearest ->
                "The cheapest way in to each unreached node: %s. With the highest of these, the bound is %s."
                    .formatted(
                        waysIn().stream()
                            .map(link -> sums.arrow(link) + " for " + number(cost(link)))
                            .collect(Collectors.joining(", ")),
                        boundSum()))
        .orElse("Everyone is reached, for " + boundSum() + ".");
  }
}
