package meb.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import meb.edit.Edit;
import meb.io.Document;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.InputException;
import meb.model.Network;
import meb.radio.Units;
import meb.solve.Repair;
import meb.solve.Setup;
import meb.solve.catalogue.Catalogue;
import meb.solve.repair.BestRepair;
import meb.solve.repair.Repairer;
import meb.solve.repair.SurvivingLinks;
import meb.text.Decimals;
import meb.text.Figures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Kills and adds nodes, and mends the tree. */
@Command(
    name = "repair",
    description =
        "Kill or add nodes in a saved tree, then join what was cut off. Surviving links stay,"
            + " unless --changes frees some. Without --time or --iterations a search stops after 10"
            + " seconds, or auto on up to 500 nodes after 2; Ctrl-C gives the best so far.",
    footer = {
      "%nExample:",
      "  meb repair tree.json --kill 38,12 --add 500,250 --out repaired.json",
      "  meb repair tree.json --kill 38 --algorithm exact --changes 3"
    })
final class RepairCommand implements Runnable {
  private static final double USUAL_SECONDS = 10;
  private static final double SHORT_SECONDS = 2;

  @Spec private CommandSpec spec;

  @Mixin private SavedInput input;

  @Option(names = "--kill", paramLabel = "ID", split = ",", description = "The nodes that fail.")
  private List<String> killed = new ArrayList<>();

  @Option(
      names = "--add",
      paramLabel = "X,Y",
      description = "A new node; give the option once for each.")
  private List<String> added = new ArrayList<>();

  @Mixin private RepairOption repair;

  @Option(
      names = "--changes",
      paramLabel = "K",
      description =
          "Let up to K surviving links change too. Without --algorithm it uses exact, or auto above"
              + " 500 nodes.")
  private @Nullable Integer changeLimit;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Fixes a search's random choices (default: the document's).")
  private @Nullable Long seed;

  @Mixin private BudgetOptions limits;
  @Mixin private ThreadsOption threads;
  @Mixin private OutputOptions output;

  @Override
  public void run() {

    output.requireWritable();
    Document document = input.read();
    Repairer repairer = repairer(document.network());
    List<Change> changes = new ArrayList<>();
    killed.stream()
        .map(String::strip)
        .distinct()
        .forEach(id -> changes.add(kill(document.network(), id)));
    added.forEach(place -> changes.add(add(place)));
    long runSeed = seed == null ? document.result().setup().seed() : seed;
    try (Interruption interruption = new Interruption()) {
      Edit edit =
          Edit.apply(
              document,
              changes,
              damaged -> mend(repairer, damaged, runSeed, interruption),
              document.lastEventSeconds());
      String heading =
          (interruption.requested() ? "Stopped; this is the best so far.%n".formatted() : "")
              + edit.report()
              + System.lineSeparator()
              + (repairer.searches() ? besideCip(edit.repair(), repairer.changes()) : "");
      output.deliver(edit.after(), heading, spec.commandLine().getOut());
    }
  }

  private Repairer repairer(Network network) {
    if (changeLimit != null && changeLimit < 0) {
      throw new InputException("--changes must be 0 or more, not " + changeLimit);
    }
    Repairer repairer =
        changeLimit == null
            ? repair.repairer()
            : repair
                .repairerOr(Catalogue.EXACT.canHandle(network) ? Catalogue.EXACT : Catalogue.AUTO)
                .withChanges(changeLimit);
    if (repairer.changes() > 0 && !repairer.searches()) {
      throw new InputException(
          repairer.algorithm().name()
              + " keeps every surviving link; --changes needs --algorithm exact or auto");
    }
    boolean proves = repairer.algorithm().equals(BestRepair.EXACT);
    return repairer.withBudget(
        limits.budget(
            proves || !Catalogue.EXACT.canHandle(network) ? USUAL_SECONDS : SHORT_SECONDS),
        threads.count());
  }

  private Repair mend(
      Repairer repairer, BroadcastTree damaged, long runSeed, Interruption interruption) {
    try (ProgressLine progress = new ProgressLine(spec.commandLine().getErr())) {
      return repairer.mend(
          damaged,
          runSeed,
          () -> {
            progress.update(() -> "Looking for the best repair (Ctrl-C stops)");
            return interruption.requested();
          });
    }
  }

  private static String besideCip(Repair repair, int limit) {
    BroadcastTree tree = repair.result().tree();
    double byCip =
        Repair.of(repair.damaged(), Catalogue.CIP, Setup.DEFAULT_SEED).result().tree().energy();
    int changed = new SurvivingLinks(repair.damaged()).changedIn(tree).size();
    return "%s changed%s. CIP's repair needs %s (%s).%n"
        .formatted(
            Figures.count(changed, "surviving link"),
            changed > limit ? ", since no tree with fewer reaches everyone" : "",
            Units.of(tree.network()).energy(byCip),
            Figures.standing(byCip, tree.energy()));
  }

  private static Change kill(Network network, String id) {
    int node = network.indexOf(id);
    if (node == network.source()) {
      throw new InputException(
          "node "
              + id
              + " is the source and cannot be killed; choose another source first, with 'meb solve"
              + " --source ID'");
    }
    return new Change.Kill(node);
  }

  private static Change add(String place) {
    List<OptionalDouble> numbers =
        List.of(place.split(",", -1)).stream().map(Decimals::parse).toList();
    if (numbers.size() != 2 || numbers.contains(OptionalDouble.empty())) {
      throw new InputException("--add takes two numbers such as 120.5,300, not '" + place + "'");
    }
    return new Change.Add(numbers.get(0).orElseThrow(), numbers.get(1).orElseThrow());
  }
}
