package meb.ui.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import meb.solve.Algorithm;
import meb.solve.catalogue.Catalogue;

/** The catalogue as a menu: searches, then constructions, then improvers and chains. */
public final class AlgorithmMenu {
  private AlgorithmMenu() {}

  /** A button that shows the chosen algorithm. */
  public static MenuButton button(ObservableValue<Algorithm> chosen, List<MenuItem> items) {
    MenuButton button = new MenuButton();
    button.getItems().setAll(items);
    button.textProperty().bind(chosen.map(Algorithm::label));
    button.setAccessibleText("Algorithm");
    Tooltip summary = new Tooltip();
    summary.textProperty().bind(chosen.map(Algorithm::summary));
    button.setTooltip(summary);
    return button;
  }

  /** The catalogue, and after it the user's own algorithms. */
  public static List<MenuItem> items(
      Consumer<Algorithm> choose, boolean withImprovers, OwnAlgorithms own) {
    return Stream.concat(items(choose, withImprovers).stream(), own.items(choose).stream())
        .toList();
  }

  /** Improvers stand alone only where there is a tree on screen to apply them to. */
  public static List<MenuItem> items(Consumer<Algorithm> choose, boolean withImprovers) {
    List<MenuItem> items =
        new ArrayList<>(described(Catalogue.ofKind(Algorithm.Kind.SEARCH), choose));
    items.add(new SeparatorMenuItem());
    items.addAll(described(Catalogue.repairs(), choose));
    items.add(new SeparatorMenuItem());
    List<Algorithm> improvers = Catalogue.ofKind(Algorithm.Kind.IMPROVER);
    Menu chains = new Menu("Build, then improve");
    for (Algorithm first : Catalogue.repairs()) {
      chains
          .getItems()
          .add(
              menu(
                  first.label(),
                  improvers.stream()
                      .map(then -> Catalogue.named(first.name() + "+" + then.name()))
                      .toList(),
                  choose));
    }
    items.add(chains);
    if (withImprovers) {
      items.add(menu("Improve the tree on screen", improvers, choose));
    }
    return items;
  }

  /** Most names are abbreviations, which tell a newcomer nothing. */
  private static List<MenuItem> described(List<Algorithm> algorithms, Consumer<Algorithm> choose) {
    return algorithms.stream()
        .map(
            algorithm -> {
              MenuItem item =
                  new MenuItem(algorithm.summary(), Labels.label(algorithm.label(), "name"));
              item.getStyleClass().add("described");
              item.setOnAction(event -> choose.accept(algorithm));
              return item;
            })
        .toList();
  }

  private static Menu menu(String title, List<Algorithm> algorithms, Consumer<Algorithm> choose) {
    return new Menu(title, null, items(algorithms, choose).toArray(MenuItem[]::new));
  }

  private static List<MenuItem> items(List<Algorithm> algorithms, Consumer<Algorithm> choose) {
    return algorithms.stream()
        .map(algorithm -> new Command(algorithm.label(), () -> choose.accept(algorithm)).menuItem())
        .toList();
  }
}
