package meb.teach.task;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import meb.draw.ColourRole;
import meb.draw.Mark;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Link;
import meb.model.Network;
import meb.teach.PowerDegrees;
import meb.text.Figures;
import meb.variant.ProblemText;

/** A tree's costs and powers, written out as one would on paper. */
public record Sums(BroadcastTree tree) {
  private static final String EXPONENTS = "⁰¹²³⁴⁵⁶";

  /** With a real minus sign. */
  public static String number(double value) {
    return Figures.significant(Math.abs(value) < 1e-9 ? 0 : value, 4).replaceFirst("^-", "−");
  }

  /** "9 + 16 = 25", or a lone term as it is. */
  public static String total(List<Double> terms) {
    String sum = number(terms.stream().mapToDouble(Double::doubleValue).sum());
    return terms.size() < 2
        ? sum
        : terms.stream().map(Sums::number).collect(Collectors.joining(" + ")).replace("+ −", "− ")
            + " = "
            + sum;
  }

  public Network network() {
    return tree.network();
  }

  public String id(int node) {
    return ProblemText.id(network(), node);
  }

  /** "A, B and C". */
  public String ids(List<Integer> nodes) {
    if (nodes.isEmpty()) {
      return "nobody";
    }
    String last = id(nodes.get(nodes.size() - 1));
    return nodes.size() == 1
        ? last
        : ProblemText.ids(network(), nodes.subList(0, nodes.size() - 1)) + " and " + last;
  }

  public String arrow(Link link) {
    return id(link.parent()) + " → " + id(link.child());
  }

  public double cost(Link link) {
    return network().cost(link.parent(), link.child());
  }

  public double extra(Link link) {
    return Math.max(0, cost(link) - tree.power(link.parent()));
  }

  /** "3 across, 4 up". */
  public String sides(Link link) {
    double up = network().node(link.child()).y() - network().node(link.parent()).y();
    String upright = number(Math.abs(up)) + (up > 0 ? " up" : " down");
    return up == 0
        ? number(across(link)) + " across"
        : across(link) == 0 ? upright : number(across(link)) + " across, " + upright;
  }

  private double across(Link link) {
    return Math.abs(network().node(link.child()).x() - network().node(link.parent()).x());
  }

  /** "3² + 4² = 25" or "3⁴ = 81". */
  public String costSum(Link link) {
    double across = across(link);
    double up = Math.abs(network().node(link.child()).y() - network().node(link.parent()).y());
    double alpha = network().alpha();
    if (Double.isInfinite(cost(link))) {
      return "more than it can send";
    }
    if (alpha == 2 && across > 0 && up > 0) {
      return "%s² + %s² = %s".formatted(number(across), number(up), number(cost(link)));
    }
    return number(Math.hypot(across, up))
        + (alpha == Math.rint(alpha)
            ? EXPONENTS.substring((int) alpha, (int) alpha + 1)
            : "^" + number(alpha))
        + " = "
        + number(cost(link));
  }

  /** "25 − 9 = 16". */
  public String extraSum(Link link) {
    double paid = tree.power(link.parent());
    if (Double.isInfinite(cost(link))) {
      return "out of range";
    }
    return paid > cost(link)
        ? "0, in range"
        : "%s − %s = %s".formatted(number(cost(link)), number(paid), number(extra(link)));
  }

  public String costSentence(Link link) {
    return arrow(link) + " costs " + costSum(link) + ".";
  }

  public String extraSentence(Link link) {
    double paid = tree.power(link.parent());
    String sender = id(link.parent());
    if (Double.isInfinite(cost(link))) {
      return arrow(link) + " is out of range.";
    }
    return arrow(link)
        + " costs "
        + number(cost(link))
        + ", and "
        + sender
        + (paid == 0
            ? " pays nothing yet: %s extra.".formatted(number(extra(link)))
            : extra(link) == 0
                ? " pays %s already: 0 extra.".formatted(number(paid))
                : " pays %s already: %s extra.".formatted(number(paid), extraSum(link)));
  }

  /** "9 (S) + 16 (A) = 25". */
  public String energySum() {
    return network()
            .living()
            .filter(tree::transmits)
            .mapToObj(node -> number(tree.power(node)) + " (" + id(node) + ")")
            .collect(Collectors.joining(" + "))
        + " = "
        + number(tree.energy());
  }

  /** "S goes from 25 to 9. A goes from 0 to 4." */
  public String powerChanges(BroadcastTree after) {
    return network()
        .living()
        .filter(node -> !Energies.same(tree.power(node), after.power(node)))
        .mapToObj(
            node ->
                "%s goes from %s to %s."
                    .formatted(id(node), number(tree.power(node)), number(after.power(node))))
        .collect(Collectors.joining(" "));
  }

  /** Farthest first. */
  public List<Integer> children(int node) {
    return network()
        .living()
        .filter(child -> tree.parent(child) == node)
        .boxed()
        .sorted(Comparator.comparingDouble(child -> -network().cost(node, child)))
        .toList();
  }

  /** Nearest first, without the source. */
  public List<Integer> within(int node, double power) {
    PowerDegrees rings = PowerDegrees.of(network(), node);
    return rings.others().subList(0, rings.degreeAt(power));
  }

  /** The links to a node from the eligible others, least extra power first. */
  public List<Link> offers(int child, IntPredicate eligible) {
    return network()
        .living()
        .filter(node -> node != child && eligible.test(node))
        .mapToObj(node -> new Link(node, child))
        .filter(link -> Double.isFinite(cost(link)))
        .sorted(Comparator.comparingDouble(this::extra))
        .toList();
  }

  /** The first nodes of the parts that are cut off; from scratch, all that are unreached. */
  public List<Integer> roots() {
    return tree.unreached().stream()
        .filter(node -> tree.parent(node) == BroadcastTree.NONE)
        .toList();
  }

  public List<Integer> living() {
    return network().living().boxed().toList();
  }

  /** A label at each sender. */
  public List<Mark> powerMarks() {
    return network()
        .living()
        .filter(tree::transmits)
        .<Mark>mapToObj(
            node -> new Mark.Note(node, ColourRole.NODE, "pays " + number(tree.power(node))))
        .toList();
  }
}
