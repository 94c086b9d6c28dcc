package meb.teach.share;

import static meb.model.BroadcastTree.NONE;

import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.draw.ColourRole;
import meb.draw.Mark;
import meb.model.Bounds;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.model.Network;
import meb.radio.Coverage;
import meb.radio.Features;
import meb.radio.FloorPlan;
import meb.radio.Transceiver;
import meb.radio.Units;
import meb.radio.Wall;
import meb.radio.Walls;
import meb.solve.Result;
import meb.teach.ExplanationStep;
import meb.teach.Pseudocode;
import meb.text.Figures;
import meb.variant.ProblemText;
import org.jspecify.annotations.Nullable;

/** All that the page's script shows, with every figure worked out. It is written as JSON. */
record Recording(
    List<Place> nodes,
    Bounds bounds,
    List<Wall> walls,
    @Nullable Plan plan,
    Map<Role, String> roles,
    List<Pseudocode> pseudocodes,
    List<Frame> frames,
    PageChart chart) {
  /** A node's whole id, the short one for the picture, and where it is. */
  record Place(String id, String name, double x, double y) {}

  /** The floor plan, with its picture as a data address. */
  record Plan(String picture, Bounds place, double opacity) {
    static Plan of(FloorPlan plan) {
      return new Plan(
          "data:image/"
              + plan.image().format()
              + ";base64,"
              + Base64.getEncoder().encodeToString(plan.image().bytes()),
          plan.bounds(),
          plan.opacity());
    }
  }

  /** What a node is doing. */
  enum Role {
    SOURCE("Source"),
    TRANSMITS("Transmits"),
    LISTENS("Listens"),
    CUT_OFF("Cut off"),
    NOT_NEEDED("Not needed"),
    DEAD("Dead");

    private final String label;

    Role(String label) {
      this.label = label;
    }

    static Role of(BroadcastTree tree, int node) {
      Network network = tree.network();
      return node == network.source()
          ? SOURCE
          : !network.node(node).alive()
              ? DEAD
              : tree.reaches(node)
                  ? (tree.transmits(node) ? TRANSMITS : LISTENS)
                  : network.node(node).receiver() ? CUT_OFF : NOT_NEEDED;
    }
  }

  /**
   * A node from this frame on. Among walls, its {@code outline} of x, y, x, y stands for its disc.
   */
  record State(
      int node,
      Role role,
      int parent,
      boolean critical,
      float radius,
      List<Float> outline,
      String power,
      int degree,
      int below) {}

  /** A link that is being weighed or, without {@code from}, a ring. */
  record Label(int from, int node, ColourRole colour, String label) {}

  /** One step; {@code share} is its place along the chart. */
  record Frame(
      String sentence,
      int pseudocode,
      int line,
      String energy,
      double share,
      List<State> changes,
      List<Link> links,
      List<Label> marks) {}

  static Recording of(Result saved, List<Story.Moment> story) {
    Network network = saved.tree().network();
    PageChart.Scale scale = PageChart.Scale.of(saved, story);
    List<Pseudocode> pseudocodes =
        story.stream().map(moment -> moment.step().listing()).distinct().toList();
    List<Frame> frames = new ArrayList<>();
    List<State> before = List.of();
    for (Story.Moment moment : story) {
      ExplanationStep step = moment.step();
      List<State> earlier = before;
      before = states(step.tree(), earlier);
      frames.add(
          new Frame(
              step.sentence(),
              pseudocodes.indexOf(step.listing()),
              step.line(),
              Units.of(network).energy(step.tree().energy()),
              scale.share(moment.iteration()),
              before.stream()
                  .filter(state -> earlier.isEmpty() || !state.equals(earlier.get(state.node)))
                  .toList(),
              step.emphasis().links(),
              step.emphasis().marks().stream().flatMap(Recording::label).toList()));
    }
    Map<Role, String> roles = new EnumMap<>(Role.class);
    Stream.of(Role.values()).forEach(role -> roles.put(role, role.label));
    return new Recording(
        IntStream.range(0, network.size())
            .mapToObj(
                node ->
                    new Place(
                        Figures.shortened(network.node(node).id(), 200),
                        ProblemText.id(network, node),
                        network.node(node).x(),
                        network.node(node).y()))
            .toList(),
        Features.extent(network),
        Walls.of(network),
        FloorPlan.of(network).map(Plan::of).orElse(null),
        roles,
        pseudocodes,
        frames,
        PageChart.of(saved, story, scale));
  }

  private static List<State> states(BroadcastTree tree, List<State> earlier) {
    Network network = tree.network();
    int[] depths = tree.depths();
    int[] below = new int[network.size()];
    IntStream.range(0, below.length)
        .filter(node -> tree.parent(node) != NONE)
        .boxed()
        .sorted(Comparator.comparingInt(node -> -depths[node]))
        .forEach(node -> below[tree.parent(node)] += below[node] + 1);
    return IntStream.range(0, below.length)
        .mapToObj(
            node -> {
              int parent = tree.parent(node);
              // With a table of links the places mean nothing, and a disc would mislead.
              Coverage coverage = Coverage.of(tree, node);
              float radius = network.table().isPresent() ? 0 : (float) coverage.radius();
              String power = Units.of(network).energy(tree.power(node));
              // A degree takes a pass over all nodes, so it is kept while the range stays.
              boolean sameRange =
                  !earlier.isEmpty()
                      && radius > 0
                      && earlier.get(node).radius == radius
                      && Transceiver.of(network).isEmpty()
                      && earlier.get(node).power.equals(power);
              return new State(
                  node,
                  Role.of(tree, node),
                  parent,
                  parent != NONE && tree.criticalChild(parent) == node,
                  radius,
                  outline(coverage),
                  power,
                  sameRange ? earlier.get(node).degree : tree.powerDegree(node),
                  below[node]);
            })
        .toList();
  }

  private static List<Float> outline(Coverage coverage) {
    return coverage.outline().stream()
        .flatMap(outline -> outline.thinned(coverage.radius() / 1_000).stream())
        .flatMap(corner -> Stream.of((float) corner.x(), (float) corner.y()))
        .toList();
  }

  /** The page draws each range anyway, so it needs no other mark than these. */
  private static Stream<Label> label(Mark mark) {
    if (mark instanceof Mark.Offer offer) {
      return Stream.of(
          new Label(
              offer.link().parent(), offer.link().child(), offer.colourRole(), offer.label()));
    }
    return mark instanceof Mark.Ring ring
        ? Stream.of(new Label(NONE, ring.node(), ring.colourRole(), ring.label()))
        : Stream.empty();
  }
}
