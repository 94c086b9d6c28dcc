package meb.ui.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Point2D;
import meb.draw.ColourRole;
import meb.draw.Emphasis;
import meb.draw.Mark;
import meb.edit.Renumbering;
import meb.io.Outputs;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.InputException;
import meb.model.Link;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.Setup;
import meb.solve.catalogue.Catalogue;
import meb.teach.Challenge;
import meb.teach.PowerDegrees;
import meb.teach.RangeAssignment;
import meb.text.Figures;
import meb.ui.explore.ExploreModel;
import meb.ui.state.BackgroundTask;
import meb.ui.state.DragHandler;
import meb.ui.state.ShownTree;
import meb.variant.ProblemText;

/** The game: drag radii until everyone is reached, and see how that compares. */
public final class RangesTool extends Tool {
  private static final int MOST_NODES = 200;
  private static final Budget FOR_PSO = Budget.UNLIMITED.withIterations(200);

  private final BackgroundTask<Rivals> rivals = new BackgroundTask<>();
  private final BooleanProperty revealed = new SimpleBooleanProperty();

  /** Each sender with the farthest node that it reaches; unlike powers, these outlast an edit. */
  private List<Link> longestLinks = List.of();

  private RangeAssignment ranges = RangeAssignment.silent(network());
  private PowerDegrees chosen = PowerDegrees.of(network(), network().source());
  private ShownTree display = new ShownTree(ranges.tree(), Emphasis.NONE, false);
  private String hint = "";

  private record Rivals(BroadcastTree bip, BroadcastTree pso, Result best) {}

  /** A tree to beat, and where the student stands beside it. */
  public record Score(String rival, double energy, String standing) {}

  RangesTool(ExploreModel model) {
    super(model);
    changesWith(rivals.result(), revealed);
  }

  public RangeAssignment ranges() {
    return ranges;
  }

  List<Link> longestLinks() {
    return longestLinks;
  }

  @Override
  void renumbered(Renumbering renumbering) {
    List<Link> links = renumbering.ofLinks(longestLinks);
    if (!links.equals(longestLinks)) {
      restore(links);
    }
  }

  void restore(List<Link> saved) {
    longestLinks = saved;
    refresh();
  }

  public ReadOnlyStringProperty remark() {
    return rivals.remark();
  }

  /** While on, the best tree is on show. */
  public BooleanProperty revealed() {
    return revealed;
  }

  /** Without hints, scores and the best tree. */
  public boolean isUnaided() {
    return model.isUnaided();
  }

  public boolean knowsBest() {
    return rivals.result().get().isPresent();
  }

  @Override
  void update() {
    Network network = network();
    if (isUnaided()) {
      refresh();
    } else if (rivals.start(
        network,
        "Working out the trees to beat…",
        (soFar, cancelled) -> rivalsOn(network, cancelled))) {
      refresh();
    }
  }

  private static Rivals rivalsOn(Network network, BooleanSupplier cancelled) {
    if (network.livingCount() > MOST_NODES) {
      throw new InputException(
          "scores and hints are for networks of up to " + MOST_NODES + " nodes");
    }
    return new Rivals(
        Run.solve(Catalogue.BIP, network, Setup.DEFAULT_SEED, Budget.UNLIMITED).tree(),
        Run.solve(Catalogue.PSO, network, Setup.DEFAULT_SEED, FOR_PSO).tree(),
        RangeAssignment.best(network, cancelled));
  }

  private void refresh() {
    Network network = network();
    if (!chosen.network().equals(network)) {
      chosen = PowerDegrees.of(network, isAlive(chosen.node()) ? chosen.node() : network.source());
    }
    ranges = RangeAssignment.silent(network);
    for (Link link : longestLinks) {
      if (isAlive(link.parent())
          && link.child() < network.size()
          && Double.isFinite(network.cost(link.parent(), link.child()))) {
        ranges = ranges.with(link.parent(), network.cost(link.parent(), link.child()));
      }
    }
    display =
        new ShownTree(
            ranges.tree(),
            Emphasis.of(ranges.marks())
                .with(List.of(new Mark.Ring(chosen.node(), ColourRole.VIOLET, "")))
                .spending(ranges.energy()),
            false);
    hint = "";
    revealed.set(false);
    changed();
  }

  private boolean isAlive(int node) {
    return node < network().size() && network().node(node).alive();
  }

  public String sentence() {
    BroadcastTree tree = display.tree();
    return tree.spans()
        ? rivals.result().get().map(this::verdict).orElse("Everyone is reached.")
        : Figures.count(tree.unreached().size(), "node")
            + " unreached: "
            + ProblemText.ids(tree.network(), tree.unreached())
            + ".";
  }

  private String verdict(Rivals known) {
    if (!Energies.lower(known.best.tree().energy(), ranges.energy())) {
      return known.best.provedOptimal()
          ? "Everyone is reached, and nobody can do it for less."
          : "Everyone is reached, and we know of nothing cheaper.";
    }
    return Energies.lower(ranges.energy(), known.bip.energy())
        ? "Everyone is reached, and you have beaten BIP. It can be done for less still."
        : "Everyone is reached. It can be done for less.";
  }

  /** None until everyone is reached. */
  public List<Score> scores() {
    return rivals
        .result()
        .get()
        .filter(known -> display.tree().spans())
        .map(
            known ->
                List.of(
                    score("BIP", known.bip),
                    score("PSO", known.pso),
                    score(
                        known.best.provedOptimal() ? "Proved optimum" : "Best found",
                        known.best.tree())))
        .orElse(List.of());
  }

  private Score score(String name, BroadcastTree rival) {
    return new Score(name, rival.energy(), Figures.standing(ranges.energy(), rival.energy()));
  }

  /** Empty until one is asked for, and again after the next move. */
  public String hint() {
    return hint;
  }

  public void giveHint() {
    rivals.result().get().ifPresent(known -> hintAt(known.best.tree()));
  }

  private void hintAt(BroadcastTree best) {
    OptionalInt off =
        display.tree().spans() && !Energies.lower(best.energy(), ranges.energy())
            ? OptionalInt.empty()
            : ranges.farthestFrom(best);
    off.ifPresent(this::choose);
    int node = chosen.node();
    hint =
        off.isEmpty()
            ? "There is nothing to improve."
            : "In the best tree, "
                + ProblemText.id(best.network(), node)
                + (best.transmits(node)
                    ? " reaches just as far as "
                        + ProblemText.id(best.network(), best.criticalChild(node))
                        + "."
                    : " is silent.");
    changed();
  }

  public void clear() {
    restore(List.of());
  }

  private void choose(int node) {
    if (isAlive(node)) {
      chosen = PowerDegrees.of(network(), node);
      refresh();
    }
  }

  private void setDegree(int degree) {
    restore(
        Stream.concat(
                longestLinks.stream().filter(link -> link.parent() != chosen.node()),
                degree == 0
                    ? Stream.empty()
                    : Stream.of(new Link(chosen.node(), chosen.others().get(degree - 1))))
            .sorted(Comparator.comparingInt(Link::parent))
            .toList());
  }

  public void writeAnswer(Path file) {
    Outputs.write(file, ranges.answer().getBytes(UTF_8));
  }

  public void writeChallenge(Path file, boolean aided) {
    Outputs.save(
        aided ? Challenge.aided(network()) : Challenge.unaided(BroadcastTree.bare(network())),
        file);
  }

  @Override
  public boolean step(int direction) {
    setDegree(chosen.step(chosen.degreeAt(ranges.powers().get(chosen.node())), direction));
    return true;
  }

  @Override
  public boolean clicked(List<Integer> nodes, Point2D place) {
    nodes.stream().findFirst().ifPresent(this::choose);
    return true;
  }

  @Override
  public Optional<DragHandler> dragHandler() {
    return Optional.of(
        (nodes, from, to, done) -> {
          if (!nodes.isEmpty() && !nodes.contains(chosen.node())) {
            choose(nodes.get(0));
          }
          setDegree(chosen.degreeNearest(to.getX(), to.getY()));
        });
  }

  @Override
  public ShownTree display(ShownTree plain) {
    return rivals
        .result()
        .get()
        .filter(known -> revealed.get())
        .map(known -> new ShownTree(known.best.tree(), Emphasis.NONE, false))
        .orElse(display);
  }

  @Override
  public Optional<String> treeTitle() {
    return Optional.of(revealed.get() ? "The best tree" : "Your ranges");
  }

  @Override
  void close() {
    rivals.cancelUnfinished();
  }
}
