package meb.ui.explore.view;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.event.EventHandler;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import meb.study.RecoveryStudy;
import meb.ui.canvas.Appearance;
import meb.ui.canvas.DrawingPane;
import meb.ui.controls.Command;
import meb.ui.controls.Labels;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.Recovery;
import org.kordamp.ikonli.feather.Feather;

/**
 * How good the repair was, and a chart of better trees. Pointing previews one, and a click takes
 * it.
 */
final class OfferCard {
  private static final double CHART_HEIGHT = 155;

  private final Label title = Labels.label("", "strong");
  private final Label detail = new Label();
  private final DrawingPane chart;
  private final VBox root;

  OfferCard(ExploreModel model, Appearance appearance, Command accept) {
    Recovery recovery = model.recovery();
    Button take = accept.button("accept", "Take it", Feather.CHECK);
    take.getStyleClass().addAll(Styles.SUCCESS, Styles.SMALL);
    Button dismiss =
        new Command("Keep the repaired tree", recovery::cancel)
            .button("dismiss", "Dismiss", Feather.X);
    dismiss.getStyleClass().add(Styles.SMALL);
    CheckBox always = new CheckBox("Always take");
    always.setId("always");
    always.setTooltip(new Tooltip("Take a better tree without asking, once the search has ended"));
    recovery.mode().subscribe(mode -> always.setSelected(mode == Recovery.Mode.AUTOMATIC));
    always.setOnAction(
        event ->
            recovery
                .mode()
                .set(always.isSelected() ? Recovery.Mode.AUTOMATIC : Recovery.Mode.OFFER));
    HBox buttons = new HBox(8, take, dismiss, Labels.spacer(), always);
    buttons.setAlignment(Pos.CENTER_LEFT);
    detail.setId("offer");
    title.setId("repair-verdict");
    chart = chart(model, appearance);
    root = new VBox(title, detail, chart, buttons);
    root.getStyleClass().add("offer-card");
    root.setMinHeight(VBox.USE_PREF_SIZE);
    Stream.of(take, chart).forEach(part -> part.hoverProperty().subscribe(model::previewOffer));
    recovery.search().subscribe(search -> search.ifPresent(this::show));
  }

  private static DrawingPane chart(ExploreModel model, Appearance appearance) {
    DrawingPane chart = new DrawingPane(appearance);
    chart.setId("recovery");
    chart.setAccessibleText("Energy against links changed");
    chart.minHeightProperty().bind(appearance.zoom().multiply(CHART_HEIGHT));
    chart.setCursor(Cursor.HAND);
    EventHandler<MouseEvent> point =
        event -> {
          double zoom = appearance.zoom().get();
          model
              .recovery()
              .pointAt(
                  event.getX() / zoom,
                  event.getY() / zoom,
                  chart.getWidth() / zoom,
                  chart.getHeight() / zoom);
        };
    chart.setOnMouseMoved(point);
    chart.setOnMouseExited(event -> model.recovery().point(Optional.empty()));
    chart.setOnMouseClicked(
        event -> {
          if (event.getButton() == MouseButton.PRIMARY) {
            point.handle(event);
            model.acceptOffer();
          }
        });
    return chart;
  }

  Node root() {
    return root;
  }

  private void show(Recovery.Search search) {
    RecoveryStudy study = search.study();
    title.setText(search.headline());
    detail.setText(search.detail());
    chart.show(study.chart(search.pointed()));
    chart.setVisible(search.hasChart());
    chart.setManaged(chart.isVisible());
  }
}
