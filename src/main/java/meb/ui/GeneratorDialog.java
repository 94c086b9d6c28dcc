package meb.ui;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import meb.model.Layout;
import meb.model.Network;
import meb.solve.Parameter;
import meb.solve.Setup;
import meb.ui.canvas.Appearance;
import meb.ui.controls.Choices;
import meb.ui.controls.Dialogs;
import meb.ui.controls.Field;
import meb.ui.controls.Form;

/** Asks for a layout, a size and a seed, and previews the network that they give. */
final class GeneratorDialog {
  private static final Parameter SIZE =
      new Parameter("the size", "Nodes", "", 100, 1, Network.MAX_NODES, true);

  private final Dialogs dialogs;
  private final ComboBox<Layout> layout =
      Choices.box(List.of(Layout.values()), GeneratorDialog::label, Layout.UNIFORM);
  private final Field<Double> size = Field.number(SIZE, SIZE.defaultValue());
  private final Field<Long> seed = Field.seed(Setup.DEFAULT_SEED);
  private final NetworkPreview preview;

  GeneratorDialog(Dialogs dialogs, Appearance appearance) {
    this.dialogs = dialogs;
    preview = new NetworkPreview(appearance);
  }

  Optional<Network> ask() {
    Form form = new Form();
    form.add("Layout", layout);
    form.add("Nodes", size);
    form.add("Seed", seed);
    seed.control().disableProperty().bind(layout.valueProperty().map(chosen -> !chosen.isRandom()));
    List.of(layout.valueProperty(), size.value(), seed.value())
        .forEach(input -> input.addListener((value, before, now) -> refreshPreview()));
    refreshPreview();
    boolean confirmed =
        dialogs.confirm(
            "Generate a network",
            new HBox(20, form.root(), preview.root()),
            "Generate",
            form.invalid());
    return confirmed ? Optional.of(network()) : Optional.empty();
  }

  private Network network() {
    return layout.getValue().generate(size.value().get().intValue(), seed.value().get());
  }

  private void refreshPreview() {
    preview.show(Optional.of(network()));
  }

  private static String label(Layout layout) {
    return layout.name().charAt(0) + layout.name().substring(1).toLowerCase(Locale.ROOT);
  }
}
