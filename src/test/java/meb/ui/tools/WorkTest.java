package meb.ui.tools;

import static org.assertj.core.api.Assertions.assertThat;

import meb.io.Document;
import meb.io.DocumentJson;
import meb.io.text.Text;
import meb.model.Change;
import meb.solve.catalogue.Catalogue;
import meb.ui.ModelFixture;
import org.junit.jupiter.api.Test;

class WorkTest extends ModelFixture {
  @Test
  void rangesARecordingAndTheRepairRuleAreSavedBesideTheDocument() {
    act(() -> model.runOptions().repair().set(Catalogue.BIP));
    RangesTool game = openTool(ToolKind.RANGES, RangesTool.class);
    act(() -> game.step(1));
    ScenarioTool scenarios = openTool(ToolKind.SCENARIO, ScenarioTool.class);
    act(scenarios::startRecording);
    edit(new Change.Add(5.5, 7));
    edit(new Change.Kill(20));
    Work work = new Work(model.document(), toolbox.workspace().get());
    assertThat(work.workspace().ranges()).hasSize(1);
    assertThat(work.workspace().scenario().orElseThrow().scenario().steps()).hasSize(2);

    Document opened = DocumentJson.parse(work.json());
    assertThat(opened).isEqualTo(work.document());
    act(
        () -> {
          model.open(opened);
          toolbox.restore(Work.workspaceIn(Text.of(work.json()), opened).orElseThrow());
        });
    assertThat(toolbox.workspace().get()).isEqualTo(work.workspace());
  }

  @Test
  void aDocumentFromACommandHasNoWorkspace() {
    assertThat(Work.workspaceIn(Text.of(DocumentJson.format(model.document())), model.document()))
        .isEmpty();
  }
}
