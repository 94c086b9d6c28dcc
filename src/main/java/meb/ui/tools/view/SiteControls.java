package meb.ui.tools.view;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import meb.model.InputException;
import meb.radio.Transceiver;
import meb.radio.Transceivers;
import meb.radio.Units;
import meb.text.Figures;
import meb.ui.controls.Command;
import meb.ui.controls.Field;
import meb.ui.controls.Labels;
import meb.ui.tools.PlanEditor;
import meb.ui.tools.ProblemTool;
import meb.variant.Setting;
import meb.variant.Variants;
import org.kordamp.ikonli.feather.Feather;

/** The Problem panel's controls for the radio, the walls and the floor plan. */
record SiteControls(ProblemTool tool, ToolContext context) {
  VBox radio() {
    MenuButton choice = new MenuButton();
    choice.setId("radio-choice");
    choice.setMnemonicParsing(false);
    choice.getItems().add(new Command("None", () -> choose(Optional.empty())).menuItem());
    Transceivers.ALL.forEach(
        radio ->
            choice
                .getItems()
                .add(new Command(radio.name(), () -> choose(Optional.of(radio))).menuItem()));
    choice
        .getItems()
        .add(
            new Command("From a JSON file…", () -> load(Variants.RADIO, "Open a radio"))
                .menuItem());
    Label about = Panels.advice("");
    tool.subscribe(
        () -> {
          Optional<Transceiver> radio = Variants.RADIO.of(tool.network());
          choice.setText(radio.map(each -> Figures.shortened(each.name(), 18)).orElse("None"));
          about.setText(
              radio
                  .map(SiteControls::describe)
                  .orElse("With a real radio, lengths are metres and energies milliwatts."));
        });
    return new VBox(3, heading("Radio", choice), about);
  }

  private static String describe(Transceiver radio) {
    return "%s from %s to %s dBm; it hears %s dBm."
        .formatted(
            Figures.count(radio.levels().size(), "level"),
            Figures.plain(radio.levels().get(0).dBm()),
            Figures.plain(radio.highest().dBm()),
            Figures.plain(radio.sensitivity()));
  }

  private void choose(Optional<Transceiver> radio) {
    tool.set(Variants.RADIO, radio);
  }

  VBox walls() {
    Button trace =
        small(
            "trace-walls",
            "Trace",
            () -> {
              context.toolbox().close();
              tool.traceWalls();
            });
    Button remove =
        removing("remove-walls", "Remove all walls", () -> tool.set(Variants.WALLS, List.of()));
    Label about = Panels.advice("");
    tool.subscribe(
        () -> {
          int count = Variants.WALLS.of(tool.network()).size();
          remove.setDisable(count == 0);
          about.setText(
              count == 0
                  ? Variants.WALLS.description().help()
                  : Figures.count(count, "wall") + ". A link pays for each that it crosses.");
        });
    return new VBox(
        3,
        heading(
            "Walls",
            trace,
            small("open-walls", "Open…", () -> load(Variants.WALLS, "Open walls")),
            remove),
        about);
  }

  VBox floorPlan() {
    PlanEditor plan = tool.plan();
    Button open =
        small(
            "open-plan",
            "Open…",
            () ->
                context
                    .prompts()
                    .toOpen("Open a floor plan")
                    .ifPresent(file -> plan.open(file, this::refuse)));
    Button remove = removing("remove-plan", "Remove the floor plan", plan::remove);
    HBox placing =
        Panels.row(
            mode(PlanEditor.Mode.SCALE, "Scale"),
            mode(PlanEditor.Mode.MOVE, "Move"),
            new Label("Dim"),
            opacity());
    Field<Double> length = Panels.number("the distance", 10, 1e-6, 1e12, false);
    TextField typed =
        Panels.inline(
            context.model().status(), length, "plan-length", "The distance between the two points");
    Button set =
        Panels.applying(
            context.model().status(),
            "scale-plan",
            "Scale it",
            () -> plan.setLength(length.value().get()),
            length);
    typed.setOnAction(event -> set.fire());
    Label unit = new Label();
    HBox measuring = Panels.row(new Label("They are"), typed, unit, Labels.spacer(), set);
    Label advice = Panels.advice("");
    Stream.of(placing, measuring, advice)
        .forEach(part -> part.managedProperty().bind(part.visibleProperty()));
    tool.subscribe(
        () -> {
          remove.setDisable(plan.plan().isEmpty());
          placing.setVisible(plan.plan().isPresent());
          advice.setText(plan.advice());
          advice.setVisible(!plan.advice().isEmpty());
          unit.setText((Units.of(tool.network()).ofLength() + " apart").strip());
          boolean fresh = plan.isMeasured() && !measuring.isVisible();
          measuring.setVisible(plan.isMeasured());
          if (fresh) {
            typed.requestFocus();
          }
        });
    return new VBox(3, heading("Floor plan", open, remove), placing, advice, measuring);
  }

  private ToggleButton mode(PlanEditor.Mode mode, String text) {
    ToggleButton button = new ToggleButton(text);
    button.setId("plan-" + text.toLowerCase(Locale.ROOT));
    button.getStyleClass().add(Styles.SMALL);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(
        event -> tool.plan().setMode(button.isSelected() ? mode : PlanEditor.Mode.NOTHING));
    tool.subscribe(() -> button.setSelected(tool.plan().mode() == mode));
    return button;
  }

  private Slider opacity() {
    Slider slider = new Slider(0, 100, 0);
    slider.setId("plan-dim");
    slider.setAccessibleText("How far the floor plan is dimmed");
    slider.getStyleClass().add(Styles.SMALL);
    HBox.setHgrow(slider, Priority.ALWAYS);
    Consumer<Boolean> dim = done -> tool.plan().dim(Math.rint(100 - slider.getValue()) / 100, done);
    slider
        .valueProperty()
        .subscribe(
            (before, now) -> {
              if (slider.isValueChanging()) {
                dim.accept(false);
              }
            });
    slider.setOnMouseReleased(event -> dim.accept(true));
    slider.setOnKeyReleased(event -> dim.accept(true));
    tool.subscribe(
        () ->
            tool.plan()
                .plan()
                .filter(any -> !slider.isValueChanging())
                .ifPresent(plan -> slider.setValue(100 - 100 * plan.opacity())));
    return slider;
  }

  private void load(Setting<?> setting, String title) {
    try {
      context.prompts().toOpen(title).ifPresent(file -> tool.load(setting, file));
    } catch (InputException problem) {
      refuse(problem);
    }
  }

  private void refuse(InputException problem) {
    context.dialogs().refuse("This could not be opened", problem);
  }

  private static HBox heading(String text, Node... controls) {
    HBox row = Panels.row(Labels.label(text, "strong"), Labels.spacer());
    row.getChildren().addAll(controls);
    return row;
  }

  private static Button small(String id, String text, Runnable effect) {
    Button button = new Button(text);
    button.setId(id);
    button.getStyleClass().add(Styles.SMALL);
    button.setOnAction(event -> effect.run());
    return button;
  }

  private static Button removing(String id, String name, Runnable effect) {
    Button button = new Command(name, effect).iconButton(id, Feather.TRASH_2);
    button.disableProperty().unbind();
    button.getStyleClass().addAll(Styles.SMALL, Styles.FLAT);
    return button;
  }
}
