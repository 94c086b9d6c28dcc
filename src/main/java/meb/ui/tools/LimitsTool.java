package meb.ui.tools;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import meb.draw.ColourRole;
import meb.draw.Mark;
import meb.model.Change;
import meb.model.Network;
import meb.model.Radio;
import meb.model.Reach;
import meb.text.Figures;
import meb.ui.controls.Field;
import meb.ui.controls.Labels;
import meb.ui.explore.ExploreModel;
import meb.ui.state.ShownTree;
import meb.ui.state.Status;
import meb.variant.ProblemText;
import org.jspecify.annotations.Nullable;

/** The variants of the problem: ranges, a price for transmitting, and receivers. */
final class LimitsTool implements Tool {
  private final ToolContext context;
  private final ExploreModel model;
  private final Study<Double> leastRange = new Study<>();
  private final Slider slider = new Slider();
  private final Field<OptionalDouble> range = Panels.amount("the range");
  private final Field<OptionalDouble> relayCost = Panels.amount("the relay cost");
  private final Field<String> receivers = new Field<>("", text -> text);
  private final CheckBox picking = new CheckBox("Click nodes to choose them");
  private final Label least = Labels.paragraph("", "small");
  private final Label unreachable = Labels.paragraph("", "small", "warning");
  private final VBox root;
  private @Nullable Network shown;

  LimitsTool(ToolContext context) {
    this.context = context;
    model = context.model();
    Status status = model.status();
    slider.setId("range-slider");
    slider.setAccessibleText("Maximum range");
    slider.getStyleClass().add(Styles.SMALL);
    slider.setOnMouseReleased(event -> applySlider());
    slider.setOnKeyReleased(
        event -> {
          if (event.getCode().isNavigationKey()) {
            applySlider();
          }
        });
    HBox.setHgrow(slider, Priority.ALWAYS);
    picking.setId("pick-receivers");
    unreachable.setId("unreachable");
    Labels.showWhen(unreachable, unreachable.textProperty().isNotEmpty());
    range.control().setPromptText("none");
    relayCost.control().setPromptText("0");
    receivers.control().setPromptText("everyone");
    Button useLeast =
        Panels.applying(
            status,
            "use-least",
            "Use it",
            () -> leastRange.result().get().ifPresent(this::setRange));
    useLeast
        .disableProperty()
        .bind(leastRange.result().map(value -> value.filter(Double::isFinite).isEmpty()));
    root =
        Panels.column(
            Labels.label("Maximum range", "heading"),
            Panels.row(
                slider,
                Panels.inline(range, "range-field", "Maximum range"),
                Panels.applying(
                    status,
                    "set-range",
                    "Set",
                    () -> setRange(range.value().get().orElse(Double.POSITIVE_INFINITY)),
                    range)),
            Panels.row(least, Labels.spacer(), useLeast),
            unreachable,
            ownRange(),
            Labels.label("Price of being a transmitter", "heading"),
            Panels.row(
                wide(Panels.inline(relayCost, "relay-cost-field", "Relay cost")),
                Panels.applying(
                    status,
                    "set-relay-cost",
                    "Set",
                    () -> setRadio(radio -> radio.withRelayCost(relayCost.value().get().orElse(0))),
                    relayCost)),
            Labels.label("Receivers of a multicast", "heading"),
            Panels.row(
                wide(
                    Panels.inline(
                        receivers, "receivers-field", "Ids of the receivers, with commas")),
                Panels.applying(
                    status, "set-receivers", "Set", this::setTypedReceivers, receivers)),
            picking);
    range.control().setPrefColumnCount(5);
  }

  private static Node wide(Node control) {
    HBox.setHgrow(control, Priority.ALWAYS);
    return control;
  }

  private Node ownRange() {
    Field<String> node = new Field<>("", text -> text);
    Field<OptionalDouble> own = Panels.amount("the node's range");
    node.control().setPromptText("id");
    own.control().setPromptText("usual");
    return Panels.row(
        new Label("Node"),
        Panels.inline(node, "own-node", "Node with a range of its own"),
        new Label("reaches"),
        Panels.inline(own, "own-range", "Its own range"),
        Labels.spacer(),
        Panels.applying(
            model.status(),
            "set-own-range",
            "Set",
            () ->
                model.edit(
                    new Change.SetRange(
                        context.network().indexOf(node.value().get()), own.value().get())),
            node,
            own));
  }

  @Override
  public Node panel() {
    return root;
  }

  @Override
  public void pulse(double now) {
    Network network = context.network();
    leastRange.follow(network, "…", (soFar, cancelled) -> Reach.leastRange(network));
    least.setText(
        leastRange
            .result()
            .get()
            .map(
                value ->
                    Double.isFinite(value)
                        ? "The least that connects everyone is " + Figures.energy(value) + "."
                        : "No range connects everyone.")
            .orElse("…"));
    if (!network.equals(shown) && leastRange.result().get().isPresent()) {
      shown = network;
      show(network, leastRange.result().get().orElseThrow());
    }
  }

  private void show(Network network, double leastRange) {
    Radio radio = network.radio();
    // What matters happens near the least range, far below the network's width.
    slider.setMax(
        Math.max(
            Double.isFinite(radio.maxRange()) ? 1.1 * radio.maxRange() : 0,
            Math.min(network.span(), 4 * leastRange)));
    slider.setBlockIncrement(slider.getMax() / 50);
    slider.setValue(Math.min(slider.getMax(), radio.maxRange()));
    range
        .control()
        .setText(Double.isFinite(radio.maxRange()) ? Figures.plain(radio.maxRange()) : "");
    relayCost.control().setText(radio.relayCost() > 0 ? Figures.plain(radio.relayCost()) : "");
    receivers
        .control()
        .setText(
            chosenReceivers()
                .sorted()
                .mapToObj(node -> network.node(node).id())
                .collect(Collectors.joining(", ")));
    List<Integer> lost =
        network
            .living()
            .filter(node -> network.node(node).receiver() && !network.canReach(node))
            .boxed()
            .toList();
    unreachable.setText(
        lost.isEmpty()
            ? ""
            : Figures.count(lost.size(), "node")
                + " out of reach: "
                + ProblemText.ids(network, lost)
                + ".");
  }

  /** The slider's far end stands for no limit. */
  private double sliderRange() {
    return slider.getValue() >= slider.getMax()
        ? Double.POSITIVE_INFINITY
        : new BigDecimal(slider.getValue()).round(new MathContext(3)).doubleValue();
  }

  private void applySlider() {
    setRange(sliderRange());
  }

  private void setRange(double value) {
    setRadio(radio -> radio.withMaxRange(value));
  }

  private void setRadio(UnaryOperator<Radio> change) {
    Radio changed = change.apply(context.network().radio());
    if (!changed.equals(context.network().radio())) {
      model.edit(new Change.SetRadio(changed));
    }
  }

  private IntStream chosenReceivers() {
    Network network = context.network();
    return IntStream.range(0, network.size())
        .filter(node -> network.isMulticast() && network.node(node).receiver());
  }

  private void setTypedReceivers() {
    model.edit(
        new Change.SetReceivers(
            Stream.of(receivers.value().get().split(",", -1))
                .map(String::strip)
                .filter(id -> !id.isEmpty())
                .map(context.network()::indexOf)
                .collect(Collectors.toSet())));
  }

  @Override
  public boolean clicked(List<Integer> nodes, Point2D place) {
    if (picking.isSelected() && !nodes.isEmpty()) {
      Set<Integer> chosen =
          chosenReceivers().boxed().collect(Collectors.toCollection(HashSet::new));
      if (!chosen.removeAll(nodes)) {
        chosen.addAll(nodes);
      }
      model.edit(new Change.SetReceivers(chosen));
    }
    return picking.isSelected();
  }

  @Override
  public ShownTree display(ShownTree plain) {
    Network network = plain.tree().network();
    double reach = slider.isValueChanging() ? sliderRange() : network.radio().maxRange();
    List<Mark> marks = new ArrayList<>();
    network
        .living()
        .filter(node -> node == network.source() || network.node(node).range().isPresent())
        .limit(40)
        .forEach(
            node -> {
              double own = network.node(node).range().orElse(reach);
              if (Double.isFinite(own)) {
                marks.add(
                    Mark.Circle.around(
                        network,
                        node,
                        own,
                        ColourRole.VIOLET,
                        false,
                        "range " + Figures.significant(own, 4)));
              }
            });
    return plain.with(marks);
  }
}
