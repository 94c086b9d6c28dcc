package meb.ui.learn;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import javafx.beans.binding.Bindings;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import meb.draw.Picture;
import meb.io.Document;
import meb.model.Bounds;
import meb.model.BroadcastTree;
import meb.solve.Result;
import meb.teach.lesson.Scene;
import meb.ui.canvas.Appearance;
import meb.ui.canvas.Camera;
import meb.ui.canvas.DrawingPane;
import meb.ui.canvas.NetworkView;
import meb.ui.controls.Labels;
import meb.ui.export.Exhibit;
import meb.ui.export.Exhibits;
import meb.ui.task.SumTables;

/**
 * A lesson's own picture: a network that cannot be edited and gives nothing away, and its tables.
 */
final class SceneView implements NetworkView.Gestures {
  private final Appearance appearance;
  private final IntConsumer onPick;
  private final Camera camera = new Camera();
  private final NetworkView view;
  private final VBox board = new VBox();
  private final FlowPane strip = new FlowPane();
  private final BorderPane root = new BorderPane();
  private Optional<Scene> scene = Optional.empty();

  SceneView(BroadcastTree first, Appearance appearance, IntConsumer onPick) {
    this.appearance = appearance;
    this.onPick = onPick;
    view = new NetworkView(first, appearance, camera);
    view.setId("scene");
    view.handleMouse(this);
    Exhibits.offer(view, () -> scene.map(this::exhibit).stream().toList());
    board.getStyleClass().add("board");
    ScrollPane side = Labels.scrolling(board);
    side.getStyleClass().add("paper");
    side.setFocusTraversable(false);
    Labels.showWhen(side, Bindings.isNotEmpty(board.getChildren()));
    strip.getStyleClass().addAll("table-strip", "paper");
    Labels.showWhen(strip, Bindings.isNotEmpty(strip.getChildren()));
    root.setCenter(view);
    root.setBottom(strip);
    root.setRight(side);
  }

  Node root() {
    return root;
  }

  void focus() {
    view.requestFocus();
  }

  void show(Scene now) {
    scene = Optional.of(now);
    Bounds nodes = now.tree().network().bounds();
    camera.fit(nodes.grown((now.tables().isEmpty() ? 0.14 : 0.1) * nodes.diagonal()));
    view.show(now.tree(), now.emphasis(), false);
    board.getChildren().clear();
    strip.getChildren().clear();
    // Tables go under the network, unless a diagram needs a column beside it anyway.
    Pane tables = now.diagram().isPresent() ? board : strip;
    tables.getChildren().setAll(now.tables().stream().map(SumTables::of).toList());
    now.diagram()
        .ifPresent(
            diagram -> {
              DrawingPane pane = new DrawingPane(appearance);
              pane.setId("groups");
              pane.setAccessibleText("The groups of trees and their bounds");
              pane.minHeightProperty().bind(appearance.zoom().multiply(diagram.height()));
              pane.show(diagram);
              board.getChildren().add(pane);
            });
  }

  private Exhibit exhibit(Scene now) {
    return new Exhibit.Tree(
        "The page's tree",
        Document.of(Result.of(now.tree(), Result.BY_HAND)),
        new Picture(now.tree(), appearance.layers().get(), now.emphasis(), BroadcastTree.NONE));
  }

  @Override
  public void clicked(List<Integer> nodes, Point2D place) {
    nodes.stream().findFirst().ifPresent(onPick::accept);
  }

  @Override
  public void dragged(int node, Point2D place) {
    // The page's sums belong to these places.
  }
}
