package meb.ui.explore;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import meb.draw.Mark;
import meb.edit.BlankSheet;
import meb.edit.HandEdit;
import meb.edit.NodeField;
import meb.model.Bounds;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Network;
import meb.model.Node;

/** The switch from Break to Draw, and what Draw does to the selected nodes. */
public final class DrawMode {
  private final ExploreModel model;
  private final Selection selection;
  private final BooleanProperty on = new SimpleBooleanProperty();
  private final WallEditor walls;

  DrawMode(ExploreModel model, Selection selection) {
    this.model = model;
    this.selection = selection;
    walls = new WallEditor(model);
  }

  public ReadOnlyBooleanProperty on() {
    return on;
  }

  public WallEditor walls() {
    return walls;
  }

  /** What is being traced, or is selected. */
  public List<Mark> marks() {
    return walls.marks();
  }

  public void turn(boolean drawing) {
    if (drawing != on.get() && (!drawing || model.allowsSolvers())) {
      on.set(drawing);
      model
          .status()
          .tell(
              drawing
                  ? "Draw: click to add or select a node, and drag from one node to another to link"
                      + " them."
                  : "Break: click a node to kill it.");
    }
  }

  /** A blank sheet opens in Draw, and everything else in Break. */
  void opened() {
    on.set(isBlank());
    walls.on().set(false);
    if (isBlank()) {
      model
          .status()
          .tell("An empty sheet. Click to place the source, S, and then the other nodes.");
    }
  }

  public boolean isBlank() {
    return BlankSheet.isBlank(model.document());
  }

  /** Selects a node of a spot. Of several there, each click takes the next. */
  public void select(List<Integer> spot) {
    selection.set(
        List.of(spot.get((selection.single().map(spot::indexOf).orElse(-1) + 1) % spot.size())));
  }

  public void selectWithin(Bounds area) {
    Network network = model.document().network();
    selection.set(
        everyNode()
            .filter(
                node ->
                    network.node(node).x() >= area.minX() && network.node(node).x() <= area.maxX())
            .filter(
                node ->
                    network.node(node).y() >= area.minY() && network.node(node).y() <= area.maxY())
            .toList());
  }

  public void selectAll() {
    selection.set(everyNode().toList());
  }

  private Stream<Integer> everyNode() {
    return IntStream.range(0, isBlank() ? 0 : model.document().network().size()).boxed();
  }

  /** The new node is selected, so that its values can be typed. */
  public void add(double x, double y) {
    model.draw(
        document -> HandEdit.add(document, x, y),
        () -> selection.set(on.get() ? List.of(model.document().network().size() - 1) : List.of()));
  }

  /** At the first free place from this one to the right. */
  public void addNear(double x, double y, double step) {
    Set<Double> taken =
        everyNode()
            .map(model.document().network()::node)
            .filter(node -> node.y() == y)
            .map(Node::x)
            .collect(Collectors.toSet());
    add(
        IntStream.rangeClosed(0, taken.size())
            .mapToDouble(count -> x + count * step)
            .filter(free -> !taken.contains(free))
            .findFirst()
            .orElse(x),
        y);
  }

  /** Those that move when this one is dragged. */
  public Set<Integer> movingWith(int node) {
    return selection.nodes().get().contains(node) ? selection.nodes().get() : Set.of(node);
  }

  public void drag(int node, double x, double y) {
    selection.set(movingWith(node));
    Node held = model.document().network().node(node);
    if (held.x() != x || held.y() != y) {
      withSelected(
          (tree, nodes) ->
              HandEdit.move(
                  tree, nodes, new HandEdit.Place(held.x(), held.y()), new HandEdit.Place(x, y)));
    }
  }

  public void nudge(double right, double up) {
    withSelected(
        (tree, nodes) ->
            HandEdit.move(tree, nodes, new HandEdit.Place(0, 0), new HandEdit.Place(right, up)));
  }

  public void link(int parent, int child) {
    model.draw(document -> HandEdit.link(document.tree(), parent, child), () -> {});
  }

  public void unlink() {
    withSelected(HandEdit::unlink);
  }

  public void delete() {
    if (walls.isActive()) {
      walls.delete();
    } else {
      withSelected(HandEdit::delete);
    }
  }

  public void toggleReceivers() {
    withSelected(HandEdit::toggleReceivers);
  }

  public void makeSource() {
    selection.single().ifPresent(node -> model.edit(new Change.SetSource(node)));
  }

  /** Kills the selected nodes but the source or, if they are all dead, revives them. */
  public void killOrRevive() {
    Network network = model.document().network();
    List<Integer> nodes =
        selection.nodes().get().stream().filter(node -> node != network.source()).toList();
    List<Change> kills =
        nodes.stream()
            .filter(node -> network.node(node).alive())
            .<Change>map(Change.Kill::new)
            .toList();
    if (nodes.isEmpty()) {
      selection.single().ifPresent(source -> model.edit(new Change.Kill(source)));
    } else {
      model.edit(kills.isEmpty() ? nodes.stream().<Change>map(Change.Revive::new).toList() : kills);
    }
  }

  /** Refuses a text that the node cannot take, with the reason. Returns it as it is read. */
  public String check(NodeField field, int node, String text) {
    return field.text(field.set(model.document().tree(), node, text).tree(), node);
  }

  public void type(NodeField field, int node, String text) {
    model.draw(document -> field.set(document.tree(), node, text), () -> {});
  }

  private void withSelected(BiFunction<BroadcastTree, Set<Integer>, HandEdit> edit) {
    Set<Integer> nodes = selection.nodes().get();
    if (nodes.isEmpty()) {
      model.status().warn("Select a node first.");
    } else {
      model.draw(document -> edit.apply(document.tree(), nodes), () -> {});
    }
  }
}
