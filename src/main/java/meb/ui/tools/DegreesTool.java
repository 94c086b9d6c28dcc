package meb.ui.tools;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.geometry.Point2D;
import meb.draw.Emphasis;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.radio.Units;
import meb.solve.Result;
import meb.solve.local.HandLanding;
import meb.teach.PowerDegrees;
import meb.text.Figures;
import meb.ui.explore.ExploreModel;
import meb.ui.state.BackgroundTask;
import meb.ui.state.DragHandler;
import meb.ui.state.ShownTree;
import meb.variant.ProblemText;

/** A node's power degrees as rings. Dragging its radius lands the tree as PSO would. */
public final class DegreesTool extends Tool {
  private final BackgroundTask<HandLanding> landing = new BackgroundTask<>();
  private Choice choice = choiceOf(tree().busiest().orElse(network().source()));

  /** Every landing starts from {@code base}, so going up and down again changes nothing. */
  private record Choice(
      BroadcastTree base,
      PowerDegrees rings,
      int degree,
      BroadcastTree landed,
      BroadcastTree committed) {}

  DegreesTool(ExploreModel model) {
    super(model);
  }

  /** Not empty while the degrees cannot be set yet, or at all. */
  public ReadOnlyStringProperty remark() {
    return landing.remark();
  }

  @Override
  void open() {
    model.selection().single().filter(node -> node < network().size()).ifPresent(this::choose);
  }

  @Override
  void update() {
    Network network = network();
    landing.start(
        network, "Sorting the neighbours…", (soFar, cancelled) -> new HandLanding(network));
    if (!choice.committed.equals(tree())) {
      int node = choice.rings.node();
      choose(
          node < network.size() && network.node(node).alive()
              ? node
              : tree().busiest().orElse(network.source()));
    }
  }

  private Choice choiceOf(int node) {
    return new Choice(
        tree(), PowerDegrees.of(network(), node), tree().powerDegree(node), tree(), tree());
  }

  private void choose(int node) {
    if (network().node(node).alive()) {
      choice = choiceOf(node);
      changed();
    }
  }

  public String heading() {
    return "Node %s at degree %s of %s"
        .formatted(
            ProblemText.id(choice.base.network(), choice.rings.node()),
            choice.degree,
            choice.rings.most());
  }

  public String sentence() {
    BroadcastTree base = choice.base;
    if (!base.spans()) {
      return "Degrees can be set only in a tree that reaches everyone.";
    }
    String price =
        "This degree costs " + Units.of(network()).energy(choice.rings.price(choice.degree)) + ". ";
    return choice.degree == base.powerDegree(choice.rings.node())
        ? price
            + "Raise it, and the node adopts those in the new rings. Lower it, and those it drops"
            + " find other parents."
        : price
            + "The tree lands with %s, and its energy goes from %s to %s (%s)."
                .formatted(
                    Figures.count(choice.landed.linksNotIn(base).size(), "new link"),
                    Units.of(network()).energy(base.energy()),
                    Units.of(network()).energy(choice.landed.energy()),
                    Figures.change(base.energy(), choice.landed.energy()));
  }

  private void land(int degree, boolean commit) {
    Choice before = choice;
    if (!before.base.spans() || landing.result().get().isEmpty()) {
      return;
    }
    int node = before.rings.node();
    BroadcastTree landed =
        degree == before.degree
            ? before.landed
            : degree == before.base.powerDegree(node)
                ? before.base
                : landing.result().get().orElseThrow().land(before.base, node, degree);
    choice =
        new Choice(before.base, before.rings, degree, landed, commit ? landed : before.committed);
    changed();
    if (commit && !landed.equals(before.committed)) {
      model.adopt(
          "Set the degree of " + ProblemText.id(landed.network(), node) + " to " + degree,
          Result.of(landed, Result.BY_HAND));
    }
  }

  @Override
  public boolean step(int direction) {
    land(choice.rings.step(choice.degree, direction), true);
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
          if (!nodes.isEmpty() && !nodes.contains(choice.rings.node())) {
            choose(nodes.get(0));
          }
          land(choice.rings.degreeNearest(to.getX(), to.getY()), done);
        });
  }

  @Override
  public ShownTree display(ShownTree plain) {
    return new ShownTree(
        choice.landed,
        new Emphasis("New link", choice.landed.linksNotIn(choice.base))
            .with(choice.rings.marks(choice.degree)),
        false);
  }

  @Override
  void close() {
    landing.clear();
  }
}
