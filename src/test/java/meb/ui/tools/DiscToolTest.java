package meb.ui.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Point2D;
import meb.testing.Networks;
import meb.ui.ModelFixture;
import org.junit.jupiter.api.Test;

class DiscToolTest extends ModelFixture {
  @Test
  void itFollowsTheSelectionAndItsTreeCanBeKept() {
    open(Networks.at(0, 0, 3, 0, 6, 1, 2, 5));
    DiscTool tool = openTool(ToolKind.DISC, DiscTool.class);
    await(() -> tool.study().get().filter(study -> study.node() == 1).isPresent());
    act(() -> tool.clicked(List.of(0), Point2D.ZERO));
    await(
        () ->
            tool.study()
                .get()
                .filter(study -> tool.verdict(study).startsWith("No tree can do"))
                .isPresent());

    act(() -> model.selection().set(List.of(1)));
    await(() -> tool.study().get().filter(study -> study.alternative(1).isPresent()).isPresent());
    act(() -> toolbox.step(1));
    assertThat(shown().energy()).isEqualTo(37);
    assertThat(tree().energy()).isEqualTo(35);
    act(tool::keep);
    assertThat(tree().energy()).isEqualTo(37);
    assertThat(tree().network().isLimited()).isFalse();
  }
}
