package meb.ui.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import meb.draw.ParticleBars;
import meb.io.Document;
import meb.model.Bounds;
import meb.model.InputException;
import meb.solve.Budget;
import meb.solve.Flight;
import meb.solve.catalogue.Catalogue;
import meb.teach.exercise.Exercise;
import meb.teach.exercise.Topic;
import meb.teach.program.Program;
import meb.teach.task.Task;
import meb.testing.Networks;
import meb.testing.Programs;
import meb.ui.ModelFixture;
import meb.ui.state.PlaySpeed;
import org.junit.jupiter.api.Test;

class TeachToolsTest extends ModelFixture {
  @Test
  void thePowerDegreesOpenAtTheSelectedNode() {
    act(() -> model.selection().set(List.of(17)));
    assertThat(openTool(ToolKind.DEGREES, DegreesTool.class).heading()).startsWith("Node 17 at");
  }

  @Test
  void practiceGoesOnWithoutEndAndLeavesTheDocumentAlone() {
    Document own = model.document();
    PractiseTool tool = openTool(ToolKind.PRACTISE, PractiseTool.class);
    act(() -> tool.start(Topic.CIP, 3));
    await(() -> tool.exercise().isPresent());
    Exercise exercise = tool.exercise().orElseThrow();
    for (Task step : exercise.steps()) {
      act(() -> toolbox.step(1));
      act(() -> toolbox.step(1));
      assertThat(shown()).isEqualTo(step.before());
      act(
          () -> {
            tool.attempt().get().orElseThrow().check(step.solution());
            tool.refresh();
          });
      assertThat(shown()).isEqualTo(step.after());
    }
    assertThat(tool.progress())
        .isEqualTo(
            "Done, at %d. You had %d of %2$d steps right."
                .formatted(exercise.answer(), exercise.steps().size()));
    act(tool::goOn);
    await(() -> !tool.isSettled());
    assertThat(shown().network().nodes()).isNotEqualTo(exercise.start().network().nodes());
    assertThat(model.document()).isSameAs(own);
  }

  @Test
  void aStepHasAPlaceForTheViewToMoveTo() {
    open(Networks.instance("u100.07"));
    act(() -> model.runOptions().algorithm().set(Catalogue.BIP));
    StepsTool tool = openTool(ToolKind.STEPS, StepsTool.class);
    act(() -> toolbox.step(1));
    await(() -> tool.place().isPresent());
    Bounds place = tool.place().orElseThrow();
    assertThat(place.diagonal()).isLessThan(0.6 * tree().network().bounds().diagonal());
    assertThat(place.grown(1).overlaps(Bounds.around(List.of(tree().network().node(0))))).isTrue();
  }

  @Test
  void aParticlesBarsAreTheDegreesOfTheTreeOnShow() {
    open(Networks.instance("u20.00"));
    act(() -> model.runOptions().algorithm().set(Catalogue.PSO));
    StepsTool tool = openTool(ToolKind.STEPS, StepsTool.class);
    act(() -> toolbox.step(1));
    await(() -> tool.sentence().contains("lands"));
    ParticleBars bars = (ParticleBars) tool.chart().orElseThrow();
    assertThat(bars.degrees())
        .isEqualTo(IntStream.range(0, 20).mapToObj(shown()::powerDegree).toList())
        .isNotEqualTo(bars.flight().elements().stream().map(Flight.Element::degree).toList());
  }

  @Test
  void aProgramStepsRewindsAndFailsWithItsCause() {
    open(Networks.at(0, 0, 3, 0, 6, 0));
    List<InputException> failures = new CopyOnWriteArrayList<>();
    Program program =
        new Program(
            "mine",
            List.of(
                Programs.required("sh").toString(),
                "-c",
                "echo '-1 0 -1 # one'; echo '-1 0 1 # two'; echo -1 2 1"));
    act(
        () ->
            model.runOptions().algorithm().set(program.algorithm(Budget.UNLIMITED, failures::add)));
    StepsTool tool = openTool(ToolKind.STEPS, StepsTool.class);
    for (String sentence : List.of("one", "two")) {
      act(() -> toolbox.step(1));
      await(() -> tool.sentence().equals(sentence));
    }
    act(() -> toolbox.step(-1));
    await(() -> tool.sentence().equals("one") && tree().energy() == 9);
    act(() -> model.runOptions().pace().notch().set(PlaySpeed.TOP_NOTCH));
    act(toolbox::togglePlay);
    await(() -> status().equals("mine has failed."));
    assertThat(failures).singleElement().asString().contains("line 3", "cycle");
  }
}
