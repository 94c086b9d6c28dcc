package meb.ui.tools;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import meb.draw.Drawing;
import meb.lab.Lifetime;
import meb.model.Network;
import meb.radio.BatteryCharge;
import meb.radio.Features;
import meb.solve.Setup;
import meb.study.BatteryStudy;
import meb.text.Figures;
import meb.ui.explore.ExploreModel;
import meb.ui.state.ShownTree;
import meb.variant.Variants;

/** Runs the batteries down under three ways to choose the tree. */
public final class BatteriesTool extends StudyTool<BatteryStudy> {
  private static final double PLAY_SECONDS = 15;

  private final Playback playback = new Playback("Round", this::changed);

  BatteriesTool(ExploreModel model) {
    super(model);
    Stream.of(study(), picked())
        .forEach(
            input ->
                input.addListener(
                    (any, before, now) ->
                        playback.setLength(
                            study().get().map(study -> life(study).lastRound()).orElse(0L),
                            PLAY_SECONDS)));
  }

  @Override
  void update() {
    Network network = network();
    task.start(
        network,
        "Running the batteries down…",
        (soFar, cancelled) -> BatteryStudy.of(network, Setup.DEFAULT_SEED, cancelled));
  }

  public void setBattery(double energy) {
    model.set(Variants.BATTERY, energy);
  }

  /** With a radio; 0 mAh leaves it to the study. */
  public void setCharge(double milliampereHours, double airTimeMillis) {
    Optional<BatteryCharge> charge =
        milliampereHours == 0
            ? Optional.empty()
            : Optional.of(new BatteryCharge(milliampereHours, airTimeMillis));
    if (!charge.equals(network().feature(BatteryCharge.class))) {
      model.edit(Features.set(network(), BatteryCharge.class, charge));
    }
  }

  private Lifetime life(BatteryStudy study) {
    return study.lives().get(picked().get());
  }

  private long round() {
    return (long) playback.position();
  }

  @Override
  public Optional<Drawing> chart() {
    return study().get().map(study -> study.chart(picked().get(), round()));
  }

  @Override
  public Optional<Playback> playback() {
    return Optional.of(playback);
  }

  @Override
  public boolean clicked(List<Integer> nodes, Point2D place) {
    return true;
  }

  @Override
  public ShownTree display(ShownTree plain) {
    return study()
        .get()
        .map(
            study ->
                new ShownTree(
                    study.tree(picked().get(), round()),
                    study.charges(picked().get(), round()),
                    false))
        .orElse(plain);
  }

  @Override
  public Optional<String> treeTitle() {
    return study()
        .get()
        .map(study -> life(study).strategy().label() + " tree in round " + Figures.whole(round()));
  }
}
