package meb.ui;

import java.util.Optional;
import javafx.scene.Node;
import meb.draw.ColourRole;
import meb.draw.Viewport;
import meb.model.Network;
import meb.ui.canvas.Appearance;
import meb.ui.canvas.DrawingPane;

/** A network's nodes as dots in a small frame, with a ring around the source. */
final class NetworkPreview {
  private final DrawingPane pane;

  NetworkPreview(Appearance appearance) {
    pane = new DrawingPane(appearance);
    pane.setMinSize(240, 240);
    pane.getStyleClass().add("framed");
    pane.setAccessibleText("A preview of the network");
  }

  Node root() {
    return pane;
  }

  void show(Optional<Network> shown) {
    pane.show(
        (surface, theme, width, height) -> {
          surface.fillRect(0, 0, width, height, theme.colour(ColourRole.PAPER));
          shown.ifPresent(
              network -> {
                Viewport viewport = Viewport.fitting(network.bounds(), width, height);
                double radius = Math.max(0.6, Math.min(3.5, 25 / Math.sqrt(network.size())));
                network
                    .nodes()
                    .forEach(
                        node ->
                            surface.fillCircle(
                                viewport.screenX(node.x()),
                                viewport.screenY(node.y()),
                                radius,
                                theme.colour(ColourRole.NODE)));
                meb.model.Node source = network.node(network.source());
                double x = viewport.screenX(source.x());
                double y = viewport.screenY(source.y());
                surface.fillCircle(x, y, 3.5, theme.colour(ColourRole.SOURCE));
                surface.strokeCircle(x, y, 6.5, 1.5, theme.colour(ColourRole.SOURCE));
              });
        });
  }
}
