package meb.ui.explore.view;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import meb.io.KnownEnergy;
import meb.model.BroadcastTree;
import meb.radio.Units;
import meb.solve.Algorithm;
import meb.solve.Result;
import meb.solve.catalogue.Catalogue;
import meb.teach.Challenge;
import meb.text.Figures;
import meb.ui.controls.Labels;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.Optimality;
import meb.ui.state.ShownTree;
import meb.variant.ProblemText;

/** The energy of the tree on the canvas, and how it compares. */
final class EnergySummary {
  private final ExploreModel model;
  private final Label origin = Labels.label("", "muted", "small");
  private final Label energy = Labels.label("", "energy");
  private final Label badge = Labels.label("", "badge");
  private final Fact known = new Fact("known");
  private final Label reason = Labels.paragraph("", "muted", "small");
  private final Fact bip = new Fact("bip");
  private final Fact transmitters = new Fact("transmitters");
  private final Label variants = Labels.paragraph("", "muted", "small");
  private final VBox root;

  /** A line with something on the left and a remark on the right; hidden while it is empty. */
  private static final class Fact {
    final Label left = new Label();
    final Label right = Labels.label("", "muted");
    final HBox row = new HBox(8, left, Labels.spacer(), right);

    Fact(String id) {
      left.setId(id);
      left.setMinWidth(Label.USE_PREF_SIZE);
      Labels.showWhen(row, left.textProperty().isNotEmpty());
    }

    void set(String text, String remark) {
      left.setText(text);
      right.setText(remark);
    }
  }

  EnergySummary(ExploreModel model) {
    this.model = model;
    energy.setId("energy");
    badge.setId("badge");
    badge.setMinWidth(Label.USE_PREF_SIZE);
    Labels.showWhen(badge, badge.textProperty().isNotEmpty());
    HBox headline = new HBox(8, energy, Labels.spacer(), badge);
    headline.setAlignment(Pos.CENTER_LEFT);
    root =
        new VBox(
            new HBox(Labels.label("Energy", "heading"), Labels.spacer(), origin),
            headline,
            known.row,
            reason,
            bip.row,
            transmitters.row,
            variants);
    reason.setId("reason");
    Labels.showWhen(reason, reason.textProperty().isNotEmpty());
    Labels.showWhen(variants, variants.textProperty().isNotEmpty());
    root.getStyleClass().addAll("section", "summary");
    root.setMinHeight(VBox.USE_PREF_SIZE);
  }

  Node root() {
    return root;
  }

  void refresh(ShownTree display) {
    BroadcastTree tree = display.tree();
    Result result = model.document().result();
    boolean ofDocument = tree.equals(result.tree());
    Optional<KnownEnergy> reference = model.references().known();
    OptionalDouble bipEnergy = model.references().bip();
    energy.setText(Units.of(tree.network()).energy(tree.energy()));
    origin.setText(
        display.repairing()
            ? "repairing"
            : ofDocument
                ? Challenge.isUnaided(model.document()) ? "as handed out" : "by " + label(result)
                : model.player().timeline().isRewound()
                    ? "during the repair"
                    : "of the offered tree");
    Optimality optimality =
        Optimality.of(tree, Optional.of(result).filter(any -> ofDocument), reference);
    badge.pseudoClassStateChanged(Styles.STATE_WARNING, !tree.unreached().isEmpty());
    badge.setText(optimality.badge());
    reason.setText(optimality.reason());
    reference.ifPresentOrElse(
        each -> compare(known, each.label(), each.energy(), tree), () -> known.set("", ""));

    bipEnergy.ifPresentOrElse(
        each -> compare(bip, "BIP", each, tree),
        () -> bip.set(model.isUnaided() ? "" : "BIP", "…"));
    List<String> limits = ProblemText.variants(tree.network());
    variants.setText(limits.isEmpty() ? "" : "With " + String.join(", ", limits));
    String busiest =
        tree.busiest().stream()
            .mapToObj(node -> "busiest: node " + ProblemText.id(tree.network(), node))
            .findFirst()
            .orElse("");
    transmitters.set(
        Figures.whole(tree.transmitterCount())
            + " of "
            + Figures.whole(tree.network().livingCount())
            + " transmit",
        busiest);
    if (model.drawMode().isBlank()) {
      origin.setText("of an empty sheet");
      Stream.of(bip, transmitters).forEach(fact -> fact.set("", ""));
    }
  }

  private static String label(Result result) {
    String name = result.setup().algorithm();
    return Catalogue.find(name).map(Algorithm::label).orElse(Figures.shortened(name, 24));
  }

  private static void compare(Fact fact, String name, double other, BroadcastTree tree) {
    fact.set(
        name + "  " + Units.of(tree.network()).energy(other),
        tree.spans() ? "tree is " + Figures.standing(tree.energy(), other) : "");
  }
}
