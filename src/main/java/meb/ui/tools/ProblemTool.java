package meb.ui.tools;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Point2D;
import meb.draw.ColourRole;
import meb.draw.Mark;
import meb.model.Change;
import meb.model.InputException;
import meb.model.Network;
import meb.model.Reach;
import meb.radio.Units;
import meb.text.Figures;
import meb.ui.explore.ExploreModel;
import meb.ui.state.BackgroundTask;
import meb.ui.state.DragHandler;
import meb.ui.state.ShownTree;
import meb.variant.ProblemText;
import meb.variant.Setting;
import meb.variant.Variants;

/** The problem's settings, with help in choosing a range and the receivers. */
public final class ProblemTool extends Tool {
  private static final int MOST_RANGES_DRAWN = 40;

  private final BackgroundTask<Double> leastRange = new BackgroundTask<>();
  private final BooleanProperty pickingReceivers = new SimpleBooleanProperty();
  private OptionalDouble previewedRange = OptionalDouble.empty();
  private final PlanEditor plan;

  ProblemTool(ExploreModel model) {
    super(model);
    plan = new PlanEditor(model, this::changed);
    changesWith(leastRange.result());
  }

  @Override
  void update() {
    Network network = network();
    if (leastRange.start(network, "…", (soFar, cancelled) -> Reach.leastRange(network))) {
      changed();
    }
  }

  /** Refuses a text that is no value of the setting, or none for this network. */
  public <T> T parse(Setting<T> setting, String text) {
    T value = setting.parse(text);
    Network changed = setting.with(value, network());
    // A scale is used up at once, so the network cannot tell it back.
    return setting.of(changed).equals(setting.of(network())) && !changed.equals(network())
        ? value
        : setting.of(changed);
  }

  /** Sets what the file holds, or refuses it with the reason. */
  public <T> void load(Setting<T> setting, Path file) {
    set(setting, parse(setting, file.toString()));
  }

  public PlanEditor plan() {
    return plan;
  }

  /** Hands over to Draw. */
  public void traceWalls() {
    model.drawMode().turn(true);
    model.drawMode().walls().on().set(true);
    model.status().tell("Drag to trace a wall. Its ends snap to those of others.");
  }

  @Override
  void close() {
    plan.setMode(PlanEditor.Mode.NOTHING);
  }

  @Override
  public Optional<DragHandler> dragHandler() {
    return plan.dragHandler();
  }

  public <T> void set(Setting<T> setting, T value) {
    model.set(setting, value);
  }

  public void setOwnRange(String id, OptionalDouble range) {
    if (id.isEmpty()) {
      throw new InputException("type the id of the node that gets a range of its own");
    }
    model.edit(new Change.SetRange(network().indexOf(id), range));
  }

  /**
   * The least range that connects everyone, as it is printed; empty until it is known, or if none
   * does.
   */
  public Optional<String> leastRange() {
    return leastRange
        .result()
        .get()
        .filter(Double::isFinite)
        .map(range -> Figures.roundedUp(range, 6));
  }

  public String leastRangeSentence() {
    return leastRange()
        .map(
            range ->
                "The least that connects everyone is " + Units.of(network()).length(range) + ".")
        .orElse(leastRange.result().get().isPresent() ? "No range connects everyone." : "…");
  }

  public void useLeastRange() {
    leastRange().map(Variants.MAX_RANGE::parse).ifPresent(range -> set(Variants.MAX_RANGE, range));
  }

  /** What matters happens near the least range, far below the network's width. */
  public OptionalDouble longestRangeWorthTrying() {
    double range = network().radio().maxRange();
    return leastRange.result().get().stream()
        .mapToDouble(
            least ->
                Math.max(
                    Double.isFinite(range) ? 1.1 * range : 0,
                    Math.min(network().span(), 4 * least)))
        .findFirst();
  }

  /** Draws this range in place of the network's, while a slider is dragged. */
  public void previewRange(OptionalDouble range) {
    previewedRange = range;
  }

  /** Names the receivers that no tree can reach; empty if there are none. */
  public String outOfReach() {
    Network network = network();
    List<Integer> lost =
        network
            .living()
            .filter(node -> network.node(node).receiver() && !network.canReach(node))
            .boxed()
            .toList();
    return lost.isEmpty()
        ? ""
        : Figures.count(lost.size(), "node")
            + " out of reach: "
            + ProblemText.ids(network, lost)
            + ".";
  }

  /** While on, a click makes a node a receiver, or takes that back. */
  public BooleanProperty pickingReceivers() {
    return pickingReceivers;
  }

  @Override
  public boolean clicked(List<Integer> nodes, Point2D place) {
    if (plan.clicked(place)) {
      return true;
    }
    if (pickingReceivers.get() && !nodes.isEmpty()) {
      List<String> clicked = nodes.stream().map(node -> network().node(node).id()).toList();
      List<String> chosen = new ArrayList<>(Variants.RECEIVERS.of(network()));
      if (!chosen.removeAll(clicked)) {
        chosen.addAll(clicked);
      }
      set(Variants.RECEIVERS, chosen);
    }
    return pickingReceivers.get();
  }

  @Override
  public ShownTree display(ShownTree plain) {
    Network network = plain.tree().network();
    double usual = previewedRange.orElse(network.radio().maxRange());
    return plan.display(plain)
        .with(
            network
                .living()
                .filter(
                    node ->
                        network.node(node).range().isPresent()
                            || (node == network.source() && Double.isFinite(usual)))
                .limit(MOST_RANGES_DRAWN)
                .mapToObj(node -> rangeOf(network, node, network.node(node).range().orElse(usual)))
                .toList());
  }

  private static Mark rangeOf(Network network, int node, double range) {
    return Mark.Circle.around(
        network, node, range, ColourRole.VIOLET, false, "range " + Units.of(network).length(range));
  }
}
