package meb.ui.tools;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import meb.draw.Emphasis;
import meb.model.BroadcastTree;
import meb.solve.Result;
import meb.solve.local.HandLanding;
import meb.teach.PowerDegrees;
import meb.text.Figures;
import meb.ui.canvas.NetworkView;
import meb.ui.controls.Labels;
import meb.ui.state.ShownTree;
import meb.variant.ProblemText;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A node's power degrees as rings. Dragging its radius lands the tree as PSO would. */
final class DegreesTool implements Tool {
  private final ToolContext context;
  private final Label heading = Labels.label("", "strong");
  private final Label sentence = Labels.paragraph("", "sentence");
  private final Study<HandLanding> landing = new Study<>();
  private final VBox root;
  private @Nullable Held held;

  /** Every landing starts from {@code base}, so going up and down again changes nothing. */
  private record Held(
      BroadcastTree base,
      PowerDegrees rings,
      int degree,
      BroadcastTree landed,
      BroadcastTree committed) {}

  DegreesTool(ToolContext context) {
    this.context = context;
    sentence.setId("sentence");
    root =
        Panels.column(
            Panels.advice(
                "A node's power degree is how many others its disc covers, the source apart. Each"
                    + " ring is a degree, with its price. Click a node to choose it, then drag"
                    + " outward or inward."),
            heading,
            sentence,
            landing.remark(),
            Panels.row(
                Panels.button("narrow", "Lower (←)", Feather.MINUS, () -> step(-1)),
                Panels.button("widen", "Raise (→)", Feather.PLUS, () -> step(1))));
  }

  @Override
  public Node panel() {
    return root;
  }

  @Override
  public void pulse(double now) {
    BroadcastTree tree = context.tree();
    landing.follow(
        tree.network(),
        "Sorting the neighbours…",
        (soFar, cancelled) -> new HandLanding(tree.network()));
    if (held == null || !held.committed.equals(tree)) {
      boolean stays =
          held != null
              && held.rings.node() < tree.network().size()
              && tree.network().node(held.rings.node()).alive();
      choose(
          held != null && stays
              ? held.rings.node()
              : tree.busiest().orElse(tree.network().source()));
    }
  }

  private void choose(int node) {
    BroadcastTree tree = context.tree();
    if (tree.network().node(node).alive()) {
      hold(
          new Held(
              tree, PowerDegrees.of(tree.network(), node), tree.powerDegree(node), tree, tree));
    }
  }

  private void hold(Held now) {
    held = now;
    int node = now.rings.node();
    heading.setText(
        "Node %s at degree %s of %s"
            .formatted(ProblemText.id(now.base.network(), node), now.degree, now.rings.most()));
    String price = "This degree costs " + Figures.energy(now.rings.price(now.degree)) + ". ";
    sentence.setText(
        !now.base.spans()
            ? "Degrees can be set only in a tree that reaches everyone."
            : now.degree == now.base.powerDegree(node)
                ? price
                    + "Raise it, and the node adopts those in the new rings. Lower it, and those it"
                    + " drops find other parents."
                : price
                    + "The tree lands with %s, and its energy goes from %s to %s (%s)."
                        .formatted(
                            Figures.count(now.landed.linksNotIn(now.base).size(), "new link"),
                            Figures.energy(now.base.energy()),
                            Figures.energy(now.landed.energy()),
                            Figures.change(now.base.energy(), now.landed.energy())));
  }

  private void land(ToIntFunction<Held> degreeOf, boolean commit) {
    Held before = held;
    if (before == null || !before.base.spans() || landing.result().get().isEmpty()) {
      return;
    }
    int degree = degreeOf.applyAsInt(before);
    int node = before.rings.node();
    BroadcastTree landed =
        degree == before.degree
            ? before.landed
            : degree == before.base.powerDegree(node)
                ? before.base
                : landing.result().get().orElseThrow().land(before.base, node, degree);
    hold(new Held(before.base, before.rings, degree, landed, commit ? landed : before.committed));
    if (commit && !landed.equals(before.committed)) {
      context
          .model()
          .adopt(
              "Set the degree of " + ProblemText.id(landed.network(), node) + " to " + degree,
              Result.of(landed, Result.BY_HAND));
    }
  }

  @Override
  public boolean step(int direction) {
    land(now -> now.rings.step(now.degree, direction), true);
    return true;
  }

  @Override
  public boolean clicked(List<Integer> nodes, Point2D place) {
    nodes.stream().findFirst().ifPresent(this::choose);
    return true;
  }

  @Override
  public Optional<NetworkView.DragHandler> dragHandler() {
    return Optional.of(
        (nodes, from, to, done) -> {
          if (!nodes.isEmpty() && (held == null || !nodes.contains(held.rings.node()))) {
            choose(nodes.get(0));
          }
          land(now -> now.rings.degreeNearest(to.getX(), to.getY()), done);
        });
  }

  @Override
  public ShownTree display(ShownTree plain) {
    return held == null
        ? plain
        : new ShownTree(
            held.landed,
            new Emphasis("New link", held.landed.linksNotIn(held.base))
                .with(held.rings.marks(held.degree)),
            false);
  }

  @Override
  public void close() {
    landing.clear();
  }
}
