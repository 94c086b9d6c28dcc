package meb.ui.explore;

import java.util.Optional;
import java.util.OptionalDouble;
import meb.io.Document;
import meb.io.KnownEnergy;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Run;
import meb.solve.Setup;
import meb.solve.catalogue.Catalogue;
import meb.ui.state.BackgroundJobs;
import org.jspecify.annotations.Nullable;

/** The energies that the tree is held against: BIP's, and a known one. They follow the network. */
public final class ReferenceEnergies {
  private final BackgroundJobs worker = new BackgroundJobs("meb-bip");
  private volatile @Nullable Network network;
  private Optional<KnownEnergy> known = Optional.empty();
  private OptionalDouble bip = OptionalDouble.empty();

  public Optional<KnownEnergy> known() {
    return known;
  }

  /** Empty for the moment that it takes to work out. */
  public OptionalDouble bip() {
    return bip;
  }

  void forget() {
    network = null;
    known = Optional.empty();
    bip = OptionalDouble.empty();
  }

  void follow(Document document) {
    Network now = document.network();
    if (now.equals(network)) {
      return;
    }
    network = now;
    known = KnownEnergy.of(document);
    bip = OptionalDouble.empty();
    worker.run(
        () ->
            now.equals(network)
                ? OptionalDouble.of(
                    Run.solve(Catalogue.BIP, now, Setup.DEFAULT_SEED, Budget.UNLIMITED)
                        .tree()
                        .energy())
                : OptionalDouble.empty(),
        energy -> {
          if (energy.isPresent() && now.equals(network)) {
            bip = energy;
          }
        },
        problem -> {});
  }
}
