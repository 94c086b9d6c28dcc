package meb.ui.explore.view;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import meb.text.Figures;
import meb.ui.controls.Command;
import meb.ui.controls.Labels;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.Recovery;
import org.kordamp.ikonli.feather.Feather;

/** What the background search has come to. Pointing at the card previews its tree. */
final class OfferCard {
  private final Label title = Labels.label("", "strong");
  private final Label detail = new Label();
  private final VBox root;

  OfferCard(ExploreModel model, Command accept) {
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
    root = new VBox(title, detail, buttons);
    root.getStyleClass().add("offer-card");
    root.setMinHeight(VBox.USE_PREF_SIZE);
    root.hoverProperty().subscribe(model::previewOffer);
    Labels.showWhen(root, recovery.search().map(Optional::isPresent));
    recovery.search().subscribe(search -> search.ifPresent(this::show));
  }

  Node root() {
    return root;
  }

  private void show(Recovery.Search search) {
    String name = search.algorithm().label();
    Optional<Recovery.Offer> offer = search.offer();
    root.pseudoClassStateChanged(Styles.STATE_SUCCESS, offer.isPresent());
    if (offer.isPresent()) {
      double saving = offer.get().saving();
      title.setText(name + " found a better tree" + (search.over() ? "" : ", and looks on…"));
      detail.setText(
          "Saves %s (%s); %s would change"
              .formatted(
                  Figures.significant(saving, 4),
                  Figures.percent(saving / search.toBeat().energy()),
                  Figures.count(offer.get().newLinks().size(), "link")));
    } else if (search.over()) {
      title.setText(name + " found nothing better");
      detail.setText("The repaired tree holds its own.");
    } else {
      title.setText(name + " is looking for a better tree…");
      detail.setText("You can carry on meanwhile.");
    }
  }
}
