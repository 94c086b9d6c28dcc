package meb.ui.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import meb.draw.ColourRole;
import meb.draw.Emphasis;
import meb.draw.Mark;
import meb.io.Document;
import meb.io.Outputs;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.InputException;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.Setup;
import meb.solve.catalogue.Catalogue;
import meb.teach.PowerDegrees;
import meb.teach.RangeAssignment;
import meb.text.Figures;
import meb.ui.canvas.NetworkView;
import meb.ui.controls.Labels;
import meb.ui.state.ShownTree;
import meb.variant.ProblemText;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The game: drag radii until everyone is reached, and see how that compares. */
final class RangesTool implements Tool {
  /** What stands for the algorithm in a document that is to open in this tool. */
  static final String CHALLENGE = "challenge";

  private static final int MOST_NODES = 200;
  private static final Budget FOR_PSO = Budget.UNLIMITED.withIterations(200);

  private final ToolContext context;
  private final Study<Rivals> rivals = new Study<>();
  private final Label sentence = Labels.paragraph("", "sentence");
  private final Label hint = Labels.paragraph("");
  private final GridPane scores = new GridPane(16, 4);
  private final ToggleButton reveal = new ToggleButton("Reveal", new FontIcon(Feather.EYE));
  private final VBox root;
  private RangeAssignment ranges;
  private PowerDegrees chosen;
  private ShownTree display;

  private record Rivals(BroadcastTree bip, BroadcastTree pso, Result best) {}

  RangesTool(ToolContext context) {
    this.context = context;
    ranges = RangeAssignment.silent(context.network());
    chosen = PowerDegrees.of(context.network(), context.network().source());
    display = new ShownTree(ranges.tree(), Emphasis.NONE, false);
    sentence.setId("sentence");
    hint.setId("hint");
    reveal.setId("reveal");
    Labels.showWhen(hint, hint.textProperty().isNotEmpty());
    root =
        Panels.column(
            Panels.advice(
                "Reach everyone for as little as you can. Drag outward from a node to give it a"
                    + " range, and back to silence it. Or click a node, and press → and ←."),
            sentence,
            scores,
            rivals.remark(),
            hint,
            Panels.row(
                Panels.button("give-hint", "Hint", Feather.HELP_CIRCLE, this::giveHint),
                reveal,
                Panels.button(
                    "clear",
                    "Clear",
                    Feather.X,
                    () -> set(RangeAssignment.silent(ranges.network())))),
            new Separator(),
            Panels.row(
                Panels.button("save-answer", "Save answer", Feather.DOWNLOAD, this::saveAnswer),
                Panels.button(
                    "save-challenge", "Save challenge", Feather.SHARE, this::saveChallenge)),
            Panels.advice(
                "A challenge opens here, without a tree. 'meb check' marks the answers."));
    rivals.result().subscribe(result -> set(ranges));
  }

  @Override
  public Node panel() {
    return root;
  }

  RangeAssignment ranges() {
    return ranges;
  }

  @Override
  public void pulse(double now) {
    Network network = context.network();
    if (!network.equals(ranges.network())) {
      chosen = PowerDegrees.of(network, network.source());
      rivals.clear();
      set(RangeAssignment.silent(network));
    }
    rivals.follow(
        network,
        "Working out the trees to beat…",
        (soFar, cancelled) -> {
          if (network.livingCount() > MOST_NODES) {
            throw new InputException(
                "scores and hints are for networks of up to " + MOST_NODES + " nodes");
          }
          return new Rivals(
              Run.solve(Catalogue.BIP, network, Setup.DEFAULT_SEED, Budget.UNLIMITED).tree(),
              Run.solve(Catalogue.PSO, network, Setup.DEFAULT_SEED, FOR_PSO).tree(),
              RangeAssignment.best(network, cancelled));
        });
  }

  private void set(RangeAssignment now) {
    hint.setText("");
    reveal.setSelected(false);
    reveal.setDisable(rivals.result().get().isEmpty());
    ranges = now;
    BroadcastTree tree = now.tree();
    display =
        new ShownTree(
            tree,
            Emphasis.of(now.marks())
                .with(List.of(new Mark.Ring(chosen.node(), ColourRole.VIOLET, ""))),
            false);
    Optional<Rivals> scored = rivals.result().get().filter(known -> tree.spans());
    sentence.setText(
        !tree.spans()
            ? Figures.count(tree.unreached().size(), "node")
                + " unreached: "
                + ProblemText.ids(tree.network(), tree.unreached())
                + "."
            : scored.map(this::verdict).orElse("Everyone is reached."));
    scores.getChildren().clear();
    scored.ifPresent(
        known -> {
          score("BIP", known.bip);
          score("PSO", known.pso);
          score(known.best.provedOptimal() ? "Proved optimum" : "Best found", known.best.tree());
        });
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

  private void score(String name, BroadcastTree rival) {
    scores.addRow(
        scores.getRowCount(),
        Labels.label(name, "strong"),
        new Label(Figures.energy(rival.energy())),
        Labels.label("you: " + Figures.standing(ranges.energy(), rival.energy()), "muted"));
  }

  private void giveHint() {
    rivals
        .result()
        .get()
        .map(known -> known.best.tree())
        .ifPresent(
            best -> {
              OptionalInt off =
                  display.tree().spans() && !Energies.lower(best.energy(), ranges.energy())
                      ? OptionalInt.empty()
                      : ranges.farthestFrom(best);
              off.ifPresent(this::choose);
              hint.setText(
                  off.isEmpty()
                      ? "There is nothing to improve."
                      : "In the best tree, "
                          + ProblemText.id(best.network(), chosen.node())
                          + (best.transmits(chosen.node())
                              ? " reaches just as far as "
                                  + ProblemText.id(
                                      best.network(), best.criticalChild(chosen.node()))
                                  + "."
                              : " is silent."));
            });
  }

  private void choose(int node) {
    if (ranges.network().node(node).alive()) {
      chosen = PowerDegrees.of(ranges.network(), node);
      set(ranges);
    }
  }

  private void setDegree(int degree) {
    set(ranges.with(chosen.node(), chosen.price(degree)));
  }

  private void saveAnswer() {
    context.save(
        "the answer",
        "-answer",
        "csv",
        file -> Outputs.write(file, ranges.answer().getBytes(UTF_8)));
  }

  private void saveChallenge() {
    context.save(
        "the challenge",
        "-challenge",
        "json",
        file ->
            Outputs.save(
                Document.of(Result.of(BroadcastTree.bare(ranges.network()), CHALLENGE)), file));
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
  public Optional<NetworkView.DragHandler> dragHandler() {
    return Optional.of(
        (nodes, from, to, done) -> {
          if (!nodes.isEmpty() && !nodes.contains(chosen.node())) {
            choose(nodes.get(0));
          }
          setDegree(chosen.degreeNearest(to.getX(), to.getY()));
        });
  }

  private Optional<BroadcastTree> revealed() {
    return rivals
        .result()
        .get()
        .filter(known -> reveal.isSelected())
        .map(known -> known.best.tree());
  }

  @Override
  public double energy(BroadcastTree shown) {
    return revealed().map(BroadcastTree::energy).orElse(ranges.energy());
  }

  @Override
  public ShownTree display(ShownTree plain) {
    return revealed().map(best -> new ShownTree(best, Emphasis.NONE, false)).orElse(display);
  }

  @Override
  public void close() {
    rivals.rest();
  }
}
