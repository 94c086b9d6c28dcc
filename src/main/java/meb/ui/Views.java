package meb.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import meb.ui.controls.Choices;
import meb.ui.controls.Command;
import meb.ui.controls.Labels;
import meb.ui.controls.View;

/** The views, the switch between them, and the pulse that drives the one on show. */
final class Views implements AutoCloseable {
  private final List<Tab> all;
  private final Predicate<Tab> allowed;
  private final ObjectProperty<Tab> current;
  private final TypingGuard typingGuard = new TypingGuard();
  private final AnimationTimer pulses =
      new AnimationTimer() {
        @Override
        public void handle(long now) {
          onShow().pulse(now);
        }
      };

  /** A tab that is not {@code allowed} stays shut. */
  Views(List<Tab> all, Predicate<Tab> allowed) {
    this.all = all;
    this.allowed = allowed;
    current = new SimpleObjectProperty<>(all.get(0));
    current.addListener(
        (value, before, now) -> {
          before.view().leave();
          now.view().enter();
        });
    pulses.start();
    typingGuard.start();
  }

  ObjectProperty<Tab> current() {
    return current;
  }

  private void choose(Tab tab) {
    if (allowed.test(tab)) {
      current.set(tab);
    }
  }

  View onShow() {
    return current.get().view();
  }

  List<MenuItem> menuItems() {
    return IntStream.range(0, all.size())
        .mapToObj(
            index ->
                new Command(all.get(index).title(), () -> choose(all.get(index)))
                    .key("F" + (index + 5))
                    .menuItem())
        .toList();
  }

  /** Keeps the view on show in the middle of {@code frame}, and its menus on top. */
  void showIn(
      BorderPane frame, ObservableValue<Boolean> presenting, Function<View, MenuBar> menus) {
    Map<View, MenuBar> bars = new HashMap<>();
    StackPane top = new StackPane(new Region(), switcher());
    top.getStyleClass().add("menu-row");
    frame.setTop(top);
    // Hidden, the menus still lend their keys.
    Labels.showWhen(top, presenting.map(on -> !on));
    current.subscribe(
        tab -> {
          top.getChildren().set(0, bars.computeIfAbsent(tab.view(), menus.andThen(this::guarded)));
          frame.setCenter(tab.view().root());
        });
  }

  private MenuBar guarded(MenuBar bar) {
    typingGuard.guard(bar.getMenus());
    return bar;
  }

  private Node switcher() {
    HBox tabs = new HBox();
    tabs.getStyleClass().add("views");
    tabs.setMaxWidth(Region.USE_PREF_SIZE);
    for (Tab tab : all) {
      ToggleButton button = Choices.tab(tab.title(), current.isEqualTo(tab), () -> choose(tab));
      button.setId(tab.title().toLowerCase(Locale.ROOT) + "-tab");
      tabs.getChildren().add(button);
    }
    return tabs;
  }

  @Override
  public void close() {
    pulses.stop();
    typingGuard.stop();
    all.forEach(Tab::close);
  }
}
