package meb.ui.tools.view;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import meb.radio.Units;
import meb.ui.controls.Field;
import meb.ui.controls.Labels;
import meb.ui.state.Status;
import meb.ui.tools.ProblemTool;
import meb.variant.Setting;
import meb.variant.Variants;

/**
 * A field for each setting of the problem; some have a control of their own, below it or in its
 * place.
 */
record ProblemPanel(ProblemTool tool, ToolContext context) {
  private Status status() {
    return context.model().status();
  }

  Node root() {
    Map<Setting<?>, Node> helpers =
        Map.of(Variants.MAX_RANGE, rangeControls(), Variants.RECEIVERS, receiverPicker());
    SiteControls site = new SiteControls(tool, context);
    Map<Setting<?>, VBox> ownControls =
        Map.of(
            Variants.RADIO,
            site.radio(),
            Variants.WALLS,
            new VBox(10, site.walls(), site.floorPlan()));
    VBox root = Panels.column();
    for (Setting<?> setting : Variants.ofTheProblem()) {
      VBox section =
          Optional.ofNullable(ownControls.get(setting)).orElseGet(() -> section(setting));
      Optional.ofNullable(helpers.get(setting)).ifPresent(section.getChildren()::add);
      section.managedProperty().bind(section.visibleProperty());
      tool.subscribe(() -> section.setVisible(setting.appliesTo(tool.network())));
      root.getChildren().add(section);
    }
    return root;
  }

  private <T> VBox section(Setting<T> setting) {
    Setting.Description about = setting.description();
    Field<T> field = new Field<>("", text -> tool.parse(setting, text), setting::format);
    field.onApply(
        value -> {
          tool.set(setting, value);
          if (setting.equals(Variants.SCALE)) {
            field.control().clear();
          }
        });
    tool.subscribe(() -> field.show(setting.format(setting.of(tool.network()))));
    TextField control = field.control();
    control.setId(about.name() + "-field");
    control.setPromptText(about.whenEmpty());
    control.setPrefColumnCount(12);
    Label name = Labels.label(about.label(), "strong");
    name.setLabelFor(control);
    tool.subscribe(() -> name.setText(setting.label(Units.of(tool.network()))));
    Label help = Panels.advice("");
    help.textProperty()
        .bind(
            Bindings.createStringBinding(
                () ->
                    Stream.of(field.problem().get(), field.remark().get(), about.help())
                        .filter(text -> !text.isEmpty())
                        .findFirst()
                        .orElseThrow(),
                field.problem(),
                field.remark()));
    field
        .problem()
        .subscribe(
            problem -> help.pseudoClassStateChanged(Styles.STATE_DANGER, !problem.isEmpty()));
    return new VBox(3, Panels.row(name, Labels.spacer(), control), help);
  }

  private Node rangeControls() {
    Label least = Labels.paragraph("", "small");
    Button useLeast = Panels.applying(status(), "use-least", "Use it", tool::useLeastRange);
    Label lost = Labels.paragraph("", "small", "warning");
    lost.setId("unreachable");
    Labels.showWhen(lost, lost.textProperty().isNotEmpty());
    tool.subscribe(
        () -> {
          least.setText(tool.leastRangeSentence());
          useLeast.setDisable(tool.leastRange().isEmpty());
          lost.setText(tool.outOfReach());
        });
    return new VBox(
        4, rangeSlider(), Panels.row(least, Labels.spacer(), useLeast), lost, ownRange());
  }

  private Node rangeSlider() {
    Slider slider = new Slider();
    slider.setId("range-slider");
    slider.setAccessibleText("Maximum range");
    slider.getStyleClass().add(Styles.SMALL);
    // The far end stands for no limit.
    DoubleSupplier range =
        () ->
            slider.getValue() >= slider.getMax()
                ? Double.POSITIVE_INFINITY
                : new BigDecimal(slider.getValue()).round(new MathContext(3)).doubleValue();
    Stream.of(slider.valueProperty(), slider.valueChangingProperty())
        .forEach(
            input ->
                input.addListener(
                    (any, before, now) ->
                        tool.previewRange(
                            slider.isValueChanging()
                                ? OptionalDouble.of(range.getAsDouble())
                                : OptionalDouble.empty())));
    slider.setOnMouseReleased(event -> tool.set(Variants.MAX_RANGE, range.getAsDouble()));
    slider.setOnKeyReleased(
        event -> {
          if (event.getCode().isNavigationKey()) {
            tool.set(Variants.MAX_RANGE, range.getAsDouble());
          }
        });
    tool.subscribe(
        () ->
            tool.longestRangeWorthTrying()
                .ifPresent(
                    longest -> {
                      slider.setMax(longest);
                      slider.setBlockIncrement(longest / 50);
                      slider.setValue(Math.min(longest, tool.network().radio().maxRange()));
                    }));
    return slider;
  }

  private Node ownRange() {
    Field<String> node = new Field<>("", text -> text);
    Field<Double> range = new Field<>("", Variants.MAX_RANGE::parse, Variants.MAX_RANGE::format);
    node.control().setPromptText("id");
    range.control().setPromptText("usual");
    Button set =
        Panels.applying(
            status(),
            "set-own-range",
            "Set",
            () ->
                tool.setOwnRange(
                    node.value().get(),
                    DoubleStream.of(range.value().get()).filter(Double::isFinite).findFirst()),
            node,
            range);
    range.control().setOnAction(event -> set.fire());
    return Panels.row(
        new Label("Node"),
        Panels.inline(status(), node, "own-node", "Node with a range of its own"),
        new Label("reaches"),
        Panels.inline(status(), range, "own-range", "Its own range"),
        Labels.spacer(),
        set);
  }

  private Node receiverPicker() {
    CheckBox picking = new CheckBox("Click nodes to choose them");
    picking.setId("pick-receivers");
    picking.selectedProperty().bindBidirectional(tool.pickingReceivers());
    return picking;
  }
}
