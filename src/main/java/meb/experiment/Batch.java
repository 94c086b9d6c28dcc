package meb.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.zip.CRC32;
import meb.model.InputException;
import meb.solve.Algorithm;
import meb.solve.Settings;
import meb.solve.Setup;
import meb.solve.catalogue.Catalogue;
import meb.solve.repair.Repairer;
import meb.text.Figures;

/** The runs of an experiment, in an order that never changes, so that shards agree on it. */
public record Batch(List<Trial> trials) {
  private static final int MOST_RUNS = 1_000_000;

  /** Runs each algorithm on each network with the seeds from {@code firstSeed} on. */
  public static Batch bench(
      List<BatchNetwork> batchNetworks,
      List<Algorithm> algorithms,
      List<String> assignments,
      Limit limit,
      long firstSeed,
      int runs) {
    requireSound(batchNetworks, algorithms, runs);
    Map<Algorithm, List<Settings>> contenders = ParameterGrid.expand(algorithms, assignments);
    List<Trial> trials = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      long seed = firstSeed + run;
      for (BatchNetwork batchNetwork : batchNetworks) {
        List<Trial> round = new ArrayList<>();
        contenders.forEach(
            (algorithm, all) ->
                all.forEach(
                    settings ->
                        round.add(
                            new Trial(
                                batchNetwork,
                                algorithm,
                                algorithm.setup(seed, settings),
                                limit,
                                Disturbance.UNDISTURBED))));
        addRound(trials, round);
      }
    }
    return new Batch(trials);
  }

  /** Has each algorithm repair the same removals and insertions, {@code runs} of each insertion. */
  public static Batch failures(
      List<BatchNetwork> batchNetworks,
      List<Algorithm> algorithms,
      List<Double> removals,
      List<Double> insertions,
      long seed,
      int runs) {
    return repairs(
        batchNetworks,
        algorithms.stream().map(Repairer::of).toList(),
        removals,
        insertions,
        seed,
        runs);
  }

  /** The same, where a search for the best repair has a budget of its own. */
  public static Batch repairs(
      List<BatchNetwork> batchNetworks,
      List<Repairer> repairers,
      List<Double> removals,
      List<Double> insertions,
      long seed,
      int runs) {
    requireSound(batchNetworks, repairers.stream().map(Repairer::algorithm).toList(), runs);
    removals.forEach(percent -> requireShare(percent, 100, "removed"));
    insertions.forEach(percent -> requireShare(percent, 1_000, "inserted"));
    List<Trial> trials = new ArrayList<>();
    for (BatchNetwork batchNetwork : batchNetworks) {
      if (!insertions.isEmpty() && batchNetwork.network().table().isPresent()) {
        throw new InputException(
            batchNetwork.network().name()
                + " is a table of links, so no node can be inserted; give only --remove");
      }
      List<Disturbance> disturbances = new ArrayList<>();
      removals.forEach(
          percent -> disturbances.addAll(Disturbance.removals(batchNetwork.network(), percent)));
      insertions.forEach(
          percent ->
              LongStream.range(0, runs)
                  .forEach(
                      run ->
                          disturbances.add(
                              new Disturbance(Disturbance.Kind.INSERT, percent, seed + run))));
      for (Disturbance disturbance : disturbances) {
        addRound(
            trials,
            repairers.stream()
                .map(
                    repairer ->
                        new Trial(
                            batchNetwork,
                            repairer.algorithm(),
                            new Setup(repairer.algorithm().name(), seed, Settings.DEFAULTS),
                            Limit.of(repairer.budget(), false),
                            disturbance))
                .toList());
      }
    }
    return new Batch(trials);
  }

  /** A name that only a batch of the very same runs has. */
  public String id() {
    CRC32 sum = new CRC32();
    trials.forEach(trial -> sum.update(trial.key().toString().getBytes(UTF_8)));
    return Long.toHexString(sum.getValue());
  }

  /** The algorithms of a list such as pso,bip+sweep, each once. */
  public static List<Algorithm> algorithms(List<String> names) {
    return names.stream()
        .map(name -> Catalogue.named(name).name())
        .distinct()
        .map(Catalogue::named)
        .toList();
  }

  /** Each round starts with another algorithm, so that no shard gets only one of them. */
  private static void addRound(List<Trial> trials, List<Trial> round) {
    int roundsBefore = trials.size() / round.size();
    for (int place = 0; place < round.size(); place++) {
      trials.add(round.get((place + roundsBefore) % round.size()));
    }
    if (trials.size() > MOST_RUNS) {
      throw new InputException("a batch can hold at most " + Figures.count(MOST_RUNS, "run"));
    }
  }

  private static void requireSound(
      List<BatchNetwork> batchNetworks, List<Algorithm> algorithms, int runs) {
    if (batchNetworks.isEmpty() || algorithms.isEmpty()) {
      throw new InputException("choose at least one network and one algorithm");
    }
    if (runs < 1 || runs > MOST_RUNS) {
      throw new InputException("the number of runs must be from 1 to a million, not " + runs);
    }
    batchNetworks.forEach(
        batchNetwork ->
            algorithms.forEach(algorithm -> algorithm.requireCanHandle(batchNetwork.network())));
  }

  private static void requireShare(double percent, int most, String verb) {
    if (!(percent > 0 && percent <= most)) {
      throw new InputException(
          "the share "
              + verb
              + " must be above 0 and at most "
              + most
              + " %, not "
              + Figures.plain(percent));
    }
  }

  /** Refuses a run that this batch would not have made. A batch may grow, but never change. */
  void requireOwn(List<RunRecord> runs) {
    Set<RunKey> own = trials.stream().map(Trial::key).collect(Collectors.toSet());
    for (RunRecord run : runs) {
      if (!own.contains(run.key())) {
        throw new InputException(
            "it holds runs with other settings ("
                + difference(run.key(), own)
                + "); write to another file, and let 'meb report' take both");
      }
    }
  }

  private static String difference(RunKey key, Set<RunKey> own) {
    Setup setup = key.setup();
    if (own.stream().noneMatch(each -> each.network().equals(key.network()))) {
      return "the network " + key.network();
    }
    if (own.stream().noneMatch(each -> each.fingerprint().equals(key.fingerprint()))) {
      return key.network() + " with other nodes or another problem";
    }
    if (own.stream()
        .noneMatch(
            each ->
                each.setup().algorithm().equals(setup.algorithm())
                    && each.setup().settings().equals(setup.settings()))) {
      return (setup.algorithm() + " " + ParameterGrid.text(setup.settings().values())).strip();
    }
    if (own.stream().noneMatch(each -> each.disturbance().equals(key.disturbance()))) {
      return "other failures";
    }
    return own.stream().noneMatch(each -> each.limit().equals(key.limit()))
        ? "stopped at " + key.limit().inWords()
        : "the seed " + setup.seed();
  }
}
