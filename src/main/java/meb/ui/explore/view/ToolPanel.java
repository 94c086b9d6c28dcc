package meb.ui.explore.view;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import meb.text.Figures;
import meb.ui.controls.Command;
import meb.ui.controls.Labels;
import meb.ui.state.ShownTree;
import meb.ui.tools.Tool;
import meb.ui.tools.ToolKind;
import meb.ui.tools.Toolbox;
import org.kordamp.ikonli.feather.Feather;

/** The frame around the open tool: its name, the energy on the canvas, and a way out. */
final class ToolPanel {
  private final Toolbox toolbox;
  private final Label energy = Labels.label("", "lane-energy");
  private final VBox root;

  ToolPanel(Toolbox toolbox) {
    this.toolbox = toolbox;
    Label title = Labels.label("", "heading");
    title.textProperty().bind(toolbox.kind().map(kind -> kind.map(ToolKind::title).orElse("")));
    energy.setId("tool-energy");
    energy.setMinWidth(Region.USE_PREF_SIZE);
    energy.setTooltip(new Tooltip("The energy of what the canvas shows"));
    Button close =
        new Command("Close this tool", toolbox::close).iconButton("close-tool", Feather.X);
    close.getStyleClass().add(Styles.FLAT);
    HBox head = new HBox(title, Labels.spacer(), energy, close);
    head.getStyleClass().add("tool-head");
    ScrollPane body = Labels.scrolling(new Region());
    body.setFitToHeight(true);
    VBox.setVgrow(body, Priority.ALWAYS);
    toolbox
        .kind()
        .subscribe(kind -> body.setContent(toolbox.tool().map(Tool::panel).orElseGet(Region::new)));
    root = new VBox(head, body);
    VBox.setVgrow(root, Priority.ALWAYS);
    Labels.showWhen(root, toolbox.kind().map(Optional::isPresent));
  }

  Node root() {
    return root;
  }

  void refresh(ShownTree display) {
    toolbox.tool().ifPresent(tool -> energy.setText(Figures.energy(tool.energy(display.tree()))));
  }
}
