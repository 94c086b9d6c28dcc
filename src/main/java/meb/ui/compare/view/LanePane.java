package meb.ui.compare.view;

import static meb.model.BroadcastTree.NONE;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import meb.draw.EnergyBar;
import meb.draw.SeriesStyle;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Energies;
import meb.radio.Units;
import meb.text.Figures;
import meb.ui.canvas.Appearance;
import meb.ui.canvas.Camera;
import meb.ui.canvas.DrawingPane;
import meb.ui.canvas.NetworkView;
import meb.ui.compare.CompareModel;
import meb.ui.compare.Lane;
import meb.ui.controls.Labels;
import meb.ui.state.ShownTree;
import meb.variant.ProblemText;

/** One pane's column: its name and energy, its tree, and how that energy is spread. */
final class LanePane implements NetworkView.Gestures {
  /** In a narrower pane the energy goes below the buttons. */
  private static final double LEAST_WIDTH_FOR_ONE_LINE = 290;

  private final CompareModel model;
  private final int index;
  private final ObjectProperty<Lane> shown;
  private final NetworkView view;
  private final DrawingPane bar;
  private final Label energy = Labels.label("", "lane-energy");
  private final Label standing = Labels.label("", "muted", "small");
  private final Label note = Labels.label("", "muted", "small");
  private final Label spread = Labels.label("", "muted", "small");
  private final VBox root;

  LanePane(
      CompareModel model, int index, Appearance appearance, Camera camera, LaneChoices choices) {
    this.model = model;
    this.index = index;
    shown = new SimpleObjectProperty<>(lane());
    view = new NetworkView(lane().tree(), appearance, camera);
    view.setId("pane-" + index);
    view.handleMouse(this);
    view.hideFooter();
    VBox.setVgrow(view, Priority.ALWAYS);
    bar = new DrawingPane(appearance);
    bar.setMinHeight(18);
    bar.setAccessibleText("How the energy is spread over the nodes");
    energy.setMinWidth(Region.USE_PREF_SIZE);
    note.setId("note-" + index);

    HBox heading = heading(appearance, choices);
    VBox head = new VBox(heading);
    VBox foot = new VBox(new HBox(8, note, Labels.spacer(), standing), bar, spread);
    List.of(head, foot).forEach(part -> part.getStyleClass().add("lane-part"));
    root = new VBox(head, view, foot);
    root.getStyleClass().add("lane");
    root.setMinWidth(0);
    root.setPrefWidth(1);
    HBox.setHgrow(root, Priority.ALWAYS);
    root.widthProperty()
        .map(width -> width.doubleValue() < LEAST_WIDTH_FOR_ONE_LINE)
        .subscribe(narrow -> (narrow ? head : heading).getChildren().add(energy));
  }

  private HBox heading(Appearance appearance, LaneChoices choices) {
    DrawingPane mark = new DrawingPane(appearance);
    mark.setMinWidth(14);
    mark.show(
        (surface, theme, width, height) ->
            new SeriesStyle(index).mark(surface, theme, width / 2, height / 2));
    HBox heading = new HBox(mark);
    heading.getStyleClass().add("lane-heading");
    heading.getChildren().addAll(choices.buttons(index, shown));
    heading.getChildren().add(Labels.spacer());
    heading.setAlignment(Pos.CENTER_LEFT);
    return heading;
  }

  Node root() {
    return root;
  }

  NetworkView view() {
    return view;
  }

  private Lane lane() {
    return model.lanes().get().get(index);
  }

  void refresh() {
    ShownTree display = model.display(index);
    BroadcastTree tree = display.tree();
    view.show(tree, display.emphasis(), !display.repairing());
    shown.set(lane());
    energy.setText(Units.of(tree.network()).energy(tree.energy()));
    note.setText(display.repairing() ? "repairing…" : lane().note());

    List<BroadcastTree> trees = model.lanes().get().stream().map(Lane::tree).toList();
    double least =
        trees.stream()
            .filter(BroadcastTree::spans)
            .mapToDouble(BroadcastTree::energy)
            .reduce(tree.energy(), Math::min);
    standing.setText(
        !tree.spans()
            ? tree.unreached().size() + " cut off"
            : Energies.same(least, tree.energy())
                ? "the lowest"
                : Figures.standing(tree.energy(), least));
    double most =
        trees.stream().mapToDouble(BroadcastTree::energy).reduce(tree.energy(), Math::max);
    bar.show(new EnergyBar(tree, most, new SeriesStyle(index), view.focus()));
    spread.setText(
        view.focus() != NONE
            ? share(tree, view.focus())
            : tree.busiest().stream()
                .mapToObj(
                    node ->
                        share(tree, node)
                            + "; "
                            + Figures.whole(tree.transmitterCount())
                            + " transmit")
                .findFirst()
                .orElse(""));
  }

  private static String share(BroadcastTree tree, int node) {
    return "Node "
        + ProblemText.id(tree.network(), node)
        + " pays "
        + Figures.percent(tree.share(node));
  }

  @Override
  public void clicked(List<Integer> nodes, Point2D place) {
    model.click(nodes, place.getX(), place.getY());
  }

  @Override
  public void dragged(int node, Point2D place) {
    if (node < model.network().size()) {
      model.edit(new Change.Move(node, place.getX(), place.getY()));
    }
  }
}
