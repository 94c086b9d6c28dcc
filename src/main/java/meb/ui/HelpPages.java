package meb.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import meb.ui.canvas.Appearance;
import meb.ui.controls.Dialogs;
import meb.ui.controls.Labels;

/** What the Help menu shows. */
final class HelpPages {
  private HelpPages() {}

  static void showControls(Dialogs dialogs) {
    GridPane table = new GridPane(24, 8);
    row(table, "Point at a node", "See its power and its subtree");
    row(table, "Click a node", "Kill it, or revive it");
    row(table, "Click empty space", "Add a node; during a repair, hurry it");
    row(table, "Drag a node", "Move it");
    row(table, "Right-click a node", "Select it, make it the source, or ask why");
    row(table, "Drag empty space", "Pan; so does Shift with a drag or an arrow");
    row(table, "Scroll, or + and −", "Zoom");
    row(table, "F", "Fit the network to the window");
    row(table, "Ctrl+Shift+D", "Switch to Draw, whose panel lists its gestures");
    row(table, "Ctrl+T, Ctrl+G", "The table of nodes, find a node");
    row(table, "Space", "Play or pause");
    row(table, "→ and ←", "Step forward and back");
    row(table, "N and P, then Enter", "Point at the next or previous node, and click it");
    row(table, "L", "The problem: alpha, source, ranges, walls");
    row(table, "Other letters", "A tool each, as the Tools menu shows");
    row(table, "Page Down, Page Up", "Turn a lesson's page");
    row(table, "F5 to F8", "Explore, Compare, Experiments, Learn");
    row(table, "F11", "Presentation");
    row(table, "Drop a file", "Open it");
    table.setMinWidth(Region.USE_PREF_SIZE);
    dialogs.inform("Mouse and keys", table);
  }

  private static void row(GridPane table, String gesture, String effect) {
    table.addRow(table.getRowCount(), Labels.label(gesture, "strong"), new Label(effect));
  }

  static void showAbout(Dialogs dialogs) {
    Label text =
        Labels.paragraph(
            """
            Which radios should transmit, and how far, so that one source reaches everyone for the \
            least energy? A radio pays only for its farthest listener, at distance to the power \
            alpha. Everyone nearer hears it for free.

            PSO and CIP follow Hsiao, Chiang and Fu, Applied Soft Computing 2013, \
            doi 10.1016/j.asoc.2013.08.008.\
            """);
    TextArea licences = new TextArea(notices());
    licences.setId("licences");
    licences.setEditable(false);
    licences.setWrapText(true);
    licences.setMinSize(660, 280);
    text.setPrefWidth(576);
    dialogs.inform(
        "MEB Explorer",
        new VBox(
            12,
            new HBox(20, new ImageView(Appearance.icon(64)), text),
            Labels.label("Licences", "strong"),
            licences));
  }

  /** Maven's build writes them; a build by other means has none. */
  private static String notices() {
    try (InputStream stream = HelpPages.class.getResourceAsStream("/META-INF/NOTICES.txt")) {
      return stream == null
          ? "MEB Explorer is under the MIT License. 'mvn package' adds its libraries' notices."
          : new String(stream.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
