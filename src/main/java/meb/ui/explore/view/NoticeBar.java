package meb.ui.explore.view;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import meb.ui.controls.Command;
import meb.ui.controls.Labels;
import meb.ui.explore.Notice;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The strip above the network that says how its file was read. */
final class NoticeBar {
  private NoticeBar() {}

  static Node of(ObjectProperty<Optional<Notice>> notice) {
    Label text = Labels.paragraph("", "small");
    text.setId("notice");
    text.textProperty().bind(notice.map(now -> now.map(Notice::text).orElse("")));
    Button change =
        new Command(
                "Read the file in another way",
                () -> notice.get().flatMap(Notice::readAgain).ifPresent(Runnable::run))
            .button("read-again", "Change…", Feather.COLUMNS);
    change.getStyleClass().add(Styles.SMALL);
    Labels.showWhen(change, notice.map(now -> now.flatMap(Notice::readAgain).isPresent()));
    Button play =
        new Command(
                "Play the movements",
                () -> notice.get().flatMap(Notice::playMovements).ifPresent(Runnable::run))
            .button("play-movements", "Play the movements", Feather.PLAY);
    play.getStyleClass().addAll(Styles.SMALL, Styles.ACCENT);
    Labels.showWhen(play, notice.map(now -> now.flatMap(Notice::playMovements).isPresent()));
    Button close =
        new Command("Close this notice", () -> notice.set(Optional.empty()))
            .iconButton("close-notice", Feather.X);
    close.getStyleClass().add(Styles.FLAT);
    HBox bar = new HBox(new FontIcon(Feather.INFO), text, Labels.spacer(), play, change, close);
    bar.getStyleClass().add("notice");
    Labels.showWhen(bar, notice.map(Optional::isPresent));
    return bar;
  }
}
