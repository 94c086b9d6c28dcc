package meb.ui.experiments.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import meb.experiment.Limit;
import meb.io.Bundled;
import meb.solve.Budget;
import meb.solve.Parameter;
import meb.solve.Setup;
import meb.solve.repair.Repairer;
import meb.text.Figures;
import meb.ui.controls.AlgorithmMenu;
import meb.ui.controls.Choices;
import meb.ui.controls.Command;
import meb.ui.controls.Field;
import meb.ui.controls.FilePrompts;
import meb.ui.controls.Form;
import meb.ui.controls.Labels;
import meb.ui.experiments.AlgorithmSelection;
import meb.ui.experiments.ExperimentDesign;

/** The controls that set up an experiment. */
final class DesignForm {
  private static final Parameter RUNS = new Parameter("runs", "Runs", "", 5, 1, 10_000, true);
  private static final Parameter LIMIT =
      new Parameter("the limit", "Stop after", "", 1, 0, 1e9, false);

  private final ComboBox<Boolean> ofFailures =
      Choices.box(
          List.of(false, true),
          failures -> failures ? "Repair after failures" : "Solve from scratch",
          false);
  private final ObservableList<String> networks = FXCollections.observableArrayList();
  private final AlgorithmSelection algorithms = new AlgorithmSelection();
  private final Field<Double> runs = Field.number(RUNS, RUNS.defaultValue());
  private final Field<Long> seed = Field.seed(Setup.DEFAULT_SEED);
  private final Field<Double> limit = Field.number(LIMIT, LIMIT.defaultValue());
  private final ComboBox<Boolean> timed =
      Choices.box(List.of(true, false), seconds -> seconds ? "seconds" : "iterations", true);
  private final CheckBox stopAtBest = new CheckBox("or at the best known");
  private final TextField settings = new TextField();
  private final Field<List<Double>> removals = new Field<>("10,20,50", ExperimentDesign::shares);
  private final Field<List<Double>> insertions = new Field<>("10,20,50", ExperimentDesign::shares);
  private final Form form = new Form();
  private final VBox root;

  /** {@code openNetwork} is empty if that could not be kept for the batch. */
  DesignForm(FilePrompts prompts, Supplier<Optional<String>> openNetwork) {
    Chips networkChips = new Chips("networks", networks);
    networkChips.offer(add -> networkChoices(prompts, openNetwork, add));
    Chips algorithmChips = new Chips("algorithms", algorithms.names());
    ofFailures.valueProperty().bindBidirectional(algorithms.ofFailures());
    ofFailures
        .valueProperty()
        .subscribe(failures -> algorithmChips.offer(add -> algorithmChoices(failures, add)));
    ofFailures.setId("experiment-kind");
    settings.setPromptText("inertia=0.5,0.8");
    settings.setPrefColumnCount(8);
    form.add("Runs", runs);
    form.add("First seed", seed);
    form.onlyWhen(
        ofFailures.valueProperty().map(failures -> !failures),
        () -> {
          form.add("Stop after", limit);
          form.add("", timed);
          form.add("", stopAtBest);
          form.add("Parameters", settings);
        });
    form.onlyWhen(
        ofFailures.valueProperty(),
        () -> {
          form.add("Remove (%)", removals);
          form.add("Insert (%)", insertions);
        });
    timed.setAccessibleText("Unit of the limit");
    ofFailures.setAccessibleText("Kind of experiment");
    ofFailures.setMaxWidth(Double.MAX_VALUE);
    root =
        new VBox(
            8,
            ofFailures,
            Labels.label("Networks", "heading"),
            networkChips.root(),
            Labels.label("Algorithms", "heading"),
            algorithmChips.root(),
            new Region(),
            form.root());
    show(ExperimentDesign.PAPERS.get(0).design());
  }

  private static List<MenuItem> algorithmChoices(boolean ofFailures, Consumer<String> add) {
    return ofFailures
        ? Repairer.algorithms().stream()
            .map(repair -> new Command(repair.label(), () -> add.accept(repair.name())).menuItem())
            .toList()
        : AlgorithmMenu.items(algorithm -> add.accept(algorithm.name()), false);
  }

  private static List<MenuItem> networkChoices(
      FilePrompts prompts, Supplier<Optional<String>> openNetwork, Consumer<String> add) {
    List<MenuItem> items = new ArrayList<>();
    items.add(
        new Command("The network that is open in Explore", () -> openNetwork.get().ifPresent(add))
            .menuItem());
    items.add(new SeparatorMenuItem());
    Bundled.all().stream()
        .map(Bundled::nodes)
        .distinct()
        .forEach(
            nodes ->
                items.add(
                    new Command(
                            "u" + nodes + ": the bundled networks of " + nodes + " nodes",
                            () -> add.accept("u" + nodes))
                        .menuItem()));
    items.add(new SeparatorMenuItem());
    items.add(
        new Command(
                "Files…",
                () ->
                    prompts
                        .toOpenSeveral("Add networks")
                        .forEach(file -> add.accept(file.toString())))
            .menuItem());
    items.add(
        new Command(
                "A folder…",
                () ->
                    prompts
                        .folder("Add a folder of networks")
                        .ifPresent(folder -> add.accept(folder.toString())))
            .menuItem());
    return items;
  }

  Node root() {
    return root;
  }

  BooleanBinding invalid() {
    return form.invalid()
        .or(Bindings.isEmpty(networks))
        .or(Bindings.isEmpty(algorithms.names()))
        .or(
            ofFailures
                .valueProperty()
                .isEqualTo(true)
                .and(removals.value().isEqualTo(List.of()))
                .and(insertions.value().isEqualTo(List.of())));
  }

  void show(ExperimentDesign design) {
    networks.setAll(design.networks());
    algorithms.show(design);
    runs.control().setText(Integer.toString(design.runs()));
    seed.control().setText(Long.toString(design.seed()));
    Limit stop = design.limit();
    timed.setValue(Double.isFinite(stop.seconds()));
    limit
        .control()
        .setText(
            timed.getValue() ? Figures.plain(stop.seconds()) : Long.toString(stop.iterations()));
    stopAtBest.setSelected(stop.atBestKnown());
    settings.setText(design.settings());
    if (design.ofFailures()) {
      removals.control().setText(design.removals());
      insertions.control().setText(design.insertions());
    }
  }

  ExperimentDesign design() {
    double amount = limit.value().get();
    Budget budget =
        timed.getValue()
            ? Budget.UNLIMITED.withSeconds(amount)
            : Budget.UNLIMITED.withIterations((long) Math.ceil(amount));
    return new ExperimentDesign(
        List.copyOf(networks),
        List.copyOf(algorithms.names()),
        runs.value().get().intValue(),
        seed.value().get(),
        Limit.of(budget, stopAtBest.isSelected()),
        settings.getText(),
        ofFailures.getValue() ? removals.control().getText() : "",
        ofFailures.getValue() ? insertions.control().getText() : "");
  }
}
