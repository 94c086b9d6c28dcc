package meb.ui.explore;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import meb.model.InputException;
import meb.solve.Algorithm;
import meb.solve.Settings;
import meb.solve.Setup;
import meb.solve.catalogue.Catalogue;
import meb.ui.state.PlaySpeed;

/** What the user has chosen for the next run and the next repair. */
public final class RunOptions {
  private final ObjectProperty<Algorithm> algorithm = new SimpleObjectProperty<>(Catalogue.PSO);
  private final ObjectProperty<Algorithm> repair = new SimpleObjectProperty<>(Catalogue.CIP);
  private final ObjectProperty<Long> seed = new SimpleObjectProperty<>(Setup.DEFAULT_SEED);
  private final ObjectProperty<Settings> settings = new SimpleObjectProperty<>(Settings.DEFAULTS);
  private final PlaySpeed pace = new PlaySpeed();

  public ObjectProperty<Algorithm> algorithm() {
    return algorithm;
  }

  public ObjectProperty<Algorithm> repair() {
    return repair;
  }

  public ObjectProperty<Long> seed() {
    return seed;
  }

  /** The edited parameters of all algorithms; those that share a name share its meaning. */
  public ObjectProperty<Settings> settings() {
    return settings;
  }

  public PlaySpeed pace() {
    return pace;
  }

  public Setup setup() {
    return new Setup(algorithm.get().name(), seed.get(), settings.get());
  }

  /** Takes over what it can of a saved setup; a value that is out of range falls to its default. */
  void restore(Setup setup) {
    Catalogue.find(setup.algorithm()).ifPresent(algorithm::set);
    seed.set(setup.seed());
    try {
      Catalogue.all().forEach(each -> each.parameters().forEach(setup.settings()::get));
      settings.set(setup.settings());
    } catch (InputException outOfRange) {
      settings.set(Settings.DEFAULTS);
    }
  }

  public void onChange(Runnable listener) {
    algorithm.addListener((value, before, now) -> listener.run());
    seed.addListener((value, before, now) -> listener.run());
    settings.addListener((value, before, now) -> listener.run());
  }
}
