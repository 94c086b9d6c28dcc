package meb.ui.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import meb.radio.Wall;
import meb.radio.Walls;
import meb.testing.Networks;
import meb.ui.ModelFixture;
import meb.ui.explore.WallEditor;
import org.junit.jupiter.api.Test;

class SiteEditingTest extends ModelFixture {
  private List<Wall> walls() {
    return Walls.of(model.document().network());
  }

  @Test
  void aWallIsTracedMovedAndUndoneLikeAnyEdit() {
    open(Networks.at(0, 0, 10, 0));
    WallEditor editor = model.drawMode().walls();
    act(openTool(ToolKind.PROBLEM, ProblemTool.class)::traceWalls);
    act(
        () -> {
          editor.setLoss(10);
          editor.drag(new Point2D(5, -2), new Point2D(5.1, 2), 0.2, true);
        });
    await(() -> walls().equals(List.of(new Wall(5, -2, 5, 2, 10))));
    assertThat(tree().energy()).isEqualTo(1_000);
    act(
        () -> {
          editor.click(new Point2D(5.1, 0), 0.2);
          editor.drag(new Point2D(5, 0), new Point2D(5, 3), 0.2, true);
        });
    await(() -> walls().equals(List.of(new Wall(5, 1, 5, 5, 10))));
    assertThat(tree().energy()).isEqualTo(100);
    act(model::undo);
    assertThat(tree().energy()).isEqualTo(1_000);
  }

  @Test
  void aPlanIsScaledByTwoClicksAndALengthAndLeavesTheResultAlone() {
    String maker = model.document().result().setup().algorithm();
    PlanEditor editor = openTool(ToolKind.PROBLEM, ProblemTool.class).plan();
    act(() -> editor.open(Path.of("instances/office/plan.png"), problem -> {}));
    await(() -> editor.mode() == PlanEditor.Mode.SCALE);
    double width = editor.plan().orElseThrow().width();
    act(
        () -> {
          editor.clicked(new Point2D(0, 0));
          editor.clicked(new Point2D(30, 40));
          editor.setLength(100);
        });
    await(() -> editor.plan().orElseThrow().width() == 2 * width);
    assertThat(model.document().result().setup().algorithm()).isEqualTo(maker);
  }
}
