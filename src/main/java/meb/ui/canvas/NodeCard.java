package meb.ui.canvas;

import static meb.model.BroadcastTree.NONE;

import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import meb.draw.Viewport;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.model.Network;
import meb.radio.Transceiver;
import meb.radio.Units;
import meb.study.LinkCost;
import meb.text.Figures;
import meb.ui.controls.Labels;
import meb.variant.ProblemText;

/** The facts about the node under the pointer. */
final class NodeCard {
  private static final double GAP = 18;
  private static final int LONGEST_WHOLE_ID = 48;

  private final Label title = Labels.label("", "strong");
  private final GridPane facts = new GridPane(16, 2);
  private final VBox root = new VBox(6, title, facts);

  NodeCard() {
    root.setId("node-card");
    root.setManaged(false);
    root.setMouseTransparent(true);
    root.setVisible(false);
  }

  Region root() {
    return root;
  }

  /** With a link into the node, it begins with what that costs. */
  void show(BroadcastTree tree, int node, Optional<Link> link, Point2D pixel, Viewport viewport) {
    Network network = tree.network();
    String id = network.node(node).id();
    title.setText(
        "Node "
            + (id.length() > LONGEST_WHOLE_ID
                ? ProblemText.id(network, node)
                : Figures.shortened(id, LONGEST_WHOLE_ID))
            + state(tree, node));
    facts.getChildren().clear();
    link.ifPresent(
        each -> {
          heading("Link from " + ProblemText.id(network, each.parent()));
          new LinkCost(tree, each.parent(), node)
              .facts()
              .forEach(fact -> fact(fact.name(), fact.value()));
          heading("In the tree");
        });
    if (network.node(node).alive()) {
      fact(
          "Parent",
          tree.parent(node) == NONE ? "none" : ProblemText.id(network, tree.parent(node)));
      fact("Power", Units.of(network).energy(tree.power(node)));
      Transceiver.levelOf(tree, node)
          .ifPresent(level -> fact("Sends at", Figures.plain(level.dBm()) + " dBm"));
      fact("Power degree", Integer.toString(tree.powerDegree(node)));
      fact("Share of energy", Figures.percent(tree.share(node)));
      fact("Nodes below it", Integer.toString(tree.subtree(node).cardinality() - 1));
    }
    network
        .node(node)
        .range()
        .ifPresent(range -> fact("Max range", Units.of(network).length(range)));
    if (network.hasHeights()) {
      fact("Height", Units.of(network).length(network.node(node).z()));
    }
    fact(
        "Position",
        Figures.energy(network.node(node).x())
            + "; "
            + Units.of(network).length(network.node(node).y()));
    root.applyCss();
    root.autosize();
    // Outward from the middle, where there is usually room and no subtree to hide.
    // With a link, away from its other end.
    double shunned =
        link.map(each -> viewport.screenX(network.node(each.parent()).x()))
            .orElse(viewport.width() / 2);
    double outward = pixel.getX() < shunned ? -GAP - root.getWidth() : GAP;
    double left = pixel.getX() + outward;
    if (left < 0 || left + root.getWidth() > viewport.width()) {
      left = pixel.getX() - outward - root.getWidth();
    }
    double top =
        Math.max(4, Math.min(viewport.height() - root.getHeight() - 4, pixel.getY() + GAP / 2));
    root.relocate(Math.rint(left), Math.rint(top));
  }

  private static String state(BroadcastTree tree, int node) {
    if (node == tree.network().source()) {
      return ", the source";
    }
    if (!tree.network().node(node).alive()) {
      return ", dead";
    }
    if (tree.reaches(node)) {
      return "";
    }
    return !tree.network().node(node).receiver()
        ? ", not needed"
        : tree.network().canReach(node) ? ", cut off" : ", out of reach";
  }

  private void heading(String text) {
    facts.add(Labels.label(text, "card-heading"), 0, facts.getRowCount(), 2, 1);
  }

  private void fact(String name, String value) {
    facts.addRow(facts.getRowCount(), Labels.label(name, "muted"), new Label(value));
  }
}
