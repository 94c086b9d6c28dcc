package meb.ui.explore.view;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import meb.edit.NodeField;
import meb.ui.controls.Field;
import meb.ui.explore.DrawMode;
import meb.ui.explore.ExploreModel;

/** Makes the text field for a value of a node, for the Draw panel and for the table. */
final class NodeFields {
  private NodeFields() {}

  /** It refuses in place what the node cannot take. Without a node it takes anything. */
  static Field<String> of(ExploreModel model, NodeField kind, Supplier<Optional<Integer>> node) {
    DrawMode draw = model.drawMode();
    Supplier<Optional<Integer>> present =
        () -> node.get().filter(index -> index < model.document().network().size());
    Function<Integer, String> now = index -> kind.text(model.document().tree(), index);
    Field<String> field =
        new Field<>(
            present.get().map(now).orElse(""),
            text ->
                present
                    .get()
                    .filter(index -> !now.apply(index).strip().equals(text.strip()))
                    .map(index -> draw.check(kind, index, text))
                    .orElse(text),
            kind == NodeField.ID || kind == NodeField.PARENT ? null : Function.identity());
    field.control().setAccessibleText(kind.label());
    return field.onApply(text -> present.get().ifPresent(index -> draw.type(kind, index, text)));
  }
}
