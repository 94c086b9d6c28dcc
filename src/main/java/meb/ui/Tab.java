package meb.ui;

import java.util.function.Supplier;
import meb.ui.controls.View;
import org.jspecify.annotations.Nullable;

/** A view under its title. It is made when first asked for, so that the window is up sooner. */
final class Tab {
  private final String title;
  private final Supplier<View> maker;
  private @Nullable View view;

  Tab(String title, Supplier<View> maker) {
    this.title = title;
    this.maker = maker;
  }

  String title() {
    return title;
  }

  View view() {
    if (view == null) {
      view = maker.get();
    }
    return view;
  }

  void close() {
    if (view != null) {
      view.close();
    }
  }
}
