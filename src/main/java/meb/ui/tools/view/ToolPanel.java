package meb.ui.tools.view;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.Map;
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
import meb.radio.Units;
import meb.ui.controls.Command;
import meb.ui.controls.Labels;
import meb.ui.export.ExportRequest;
import meb.ui.state.ShownTree;
import meb.ui.tools.BatteriesTool;
import meb.ui.tools.BeamsTool;
import meb.ui.tools.BroadcastTool;
import meb.ui.tools.DamageTool;
import meb.ui.tools.DegreesTool;
import meb.ui.tools.DiscTool;
import meb.ui.tools.FadingTool;
import meb.ui.tools.PractiseTool;
import meb.ui.tools.ProblemTool;
import meb.ui.tools.RangesTool;
import meb.ui.tools.ScenarioTool;
import meb.ui.tools.StepsTool;
import meb.ui.tools.Tool;
import meb.ui.tools.ToolKind;
import meb.ui.tools.Toolbox;
import meb.ui.tools.TradeoffTool;
import meb.ui.tools.WeakSpotsTool;
import org.kordamp.ikonli.feather.Feather;

/** The frame around the open tool: its name, the energy on the canvas, and a way out. */
public final class ToolPanel {
  private final ToolContext context;
  private final Map<ToolKind, Made> made = new EnumMap<>(ToolKind.class);
  private final Label energy = Labels.label("", "lane-energy");
  private final ScrollPane body = Labels.scrolling(new Region());
  private final VBox root;

  private record Made(Tool tool, Node panel) {}

  public ToolPanel(ToolContext context) {
    this.context = context;
    Toolbox toolbox = context.toolbox();
    Label title = Labels.label("", "heading");
    title.textProperty().bind(toolbox.kind().map(kind -> kind.map(ToolKind::title).orElse("")));
    energy.setId("tool-energy");
    energy.setMinWidth(Region.USE_PREF_SIZE);
    energy.setTooltip(new Tooltip("The energy of what the canvas shows"));
    Button close =
        new Command("Close this tool", toolbox::close).iconButton("close-tool", Feather.X);
    close.getStyleClass().add(Styles.FLAT);
    Button export =
        new Command(
                "Export or copy what is on show…", () -> body.fireEvent(new ExportRequest(body)))
            .key("Shortcut+E")
            .iconButton("export-tool", Feather.DOWNLOAD);
    export.getStyleClass().add(Styles.FLAT);
    HBox head = new HBox(title, Labels.spacer(), energy, new HBox(export, close));
    head.getStyleClass().add("tool-head");

    body.setFitToHeight(true);
    VBox.setVgrow(body, Priority.ALWAYS);
    toolbox.kind().subscribe(kind -> body.setContent(kind.map(this::panel).orElseGet(Region::new)));
    root = new VBox(head, body);
    VBox.setVgrow(root, Priority.ALWAYS);
    Labels.showWhen(root, toolbox.kind().map(Optional::isPresent));
  }

  /** Another network brings new tools, and so new panels. */
  private Node panel(ToolKind kind) {
    Tool tool = context.toolbox().tool(kind);
    Made known = made.get(kind);
    if (known == null || !known.tool.equals(tool)) {
      known = new Made(tool, newPanel(kind, tool));
      made.put(kind, known);
    }
    return known.panel;
  }

  private Node newPanel(ToolKind kind, Tool tool) {
    return switch (kind) {
      case PROBLEM -> new ProblemPanel((ProblemTool) tool, context).root();
      case DISC -> DiscPanel.of((DiscTool) tool);
      case STEPS -> StepsPanel.of((StepsTool) tool, context);
      case DEGREES -> DegreesPanel.of((DegreesTool) tool);
      case BROADCAST -> BroadcastPanel.of((BroadcastTool) tool, context);
      case PRACTISE -> PractisePanel.of((PractiseTool) tool, context);
      case RANGES -> RangesPanel.of((RangesTool) tool, context);
      case WEAK_SPOTS -> WeakSpotsPanel.of((WeakSpotsTool) tool);
      case DAMAGE -> DamagePanel.of((DamageTool) tool, context);
      case SCENARIO -> new ScenarioPanel((ScenarioTool) tool, context).root();
      case FADING -> new FadingPanel((FadingTool) tool, context).root();
      case BATTERIES -> BatteriesPanel.of((BatteriesTool) tool, context);
      case BEAMS -> BeamsPanel.of((BeamsTool) tool, context);
      case TRADEOFF -> TradeoffPanel.of((TradeoffTool) tool, context);
    };
  }

  public Node root() {
    return root;
  }

  public void refresh(ShownTree display) {
    energy.setText(Units.of(display.tree().network()).energy(display.energy()));
  }
}
