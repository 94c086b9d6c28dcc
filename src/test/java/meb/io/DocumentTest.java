package meb.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import meb.edit.Edit;
import meb.model.Change;
import meb.model.Event;
import meb.model.InputException;
import meb.model.Network;
import meb.model.Node;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Run;
import meb.solve.Settings;
import meb.solve.catalogue.Catalogue;
import meb.testing.Networks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentTest {
  private static final Path VERSION_1 = Path.of("src/test/resources/format-1.json");

  @TempDir Path folder;

  @Test
  void savingAndOpeningChangesNothing() {
    Path file = folder.resolve("saved.json");
    for (int seed = 0; seed < 120; seed++) {
      Algorithm algorithm = Catalogue.all().get(seed % Catalogue.all().size());
      Network network = Networks.scaled(Networks.awkward(seed, 25), 1 / 3.0);
      Document document =
          Document.of(
              Run.solve(
                  algorithm, network, Long.MAX_VALUE - seed, Budget.UNLIMITED.withIterations(4)));
      if (seed % 3 == 0) {
        document =
            Edit.apply(document, List.of(new Change.Add(0.1, -0.7)), Catalogue.CIP, 12.5)
                .after()
                .withNextRun(Catalogue.PSO.setup(seed, Settings.DEFAULTS));
      }
      Outputs.save(document, file);
      assertThat(Inputs.read(file)).isEqualTo(document);
    }
    assertThat(folder.toFile().list()).containsExactly("saved.json");
  }

  @Test
  void oddIdsSurvive() {
    Network network =
        Network.of(
            "\"näme\"\n",
            List.of(new Node("<b>&\\", 0, 0), new Node("null", 1, 1), new Node("節点 😀", 2, 0)));
    Document document = Document.of(Run.solve(Catalogue.BIP, network, 1, Budget.UNLIMITED));
    assertThat(DocumentJson.parse(DocumentJson.format(document))).isEqualTo(document);
  }

  @Test
  void aVersionOneFileOpensWhole() {
    Document document = (Document) Inputs.read(VERSION_1);
    assertThat(document.tree().parents()).containsExactly(-1, 0, -1, 1);
    assertThat(document.network().node(2).alive()).isFalse();
    assertThat(document.result().provedOptimal()).isTrue();
    assertThat(document.result().convergence()).hasSize(2);
    assertThat(document.events())
        .extracting(Event::kind)
        .containsExactly(Event.Kind.SOLVED, Event.Kind.FAILURE);
    assertThat(document.nextRun().orElseThrow().settings().values())
        .containsEntry("particles", 60.0);
  }

  @Test
  void aProofDoesNotSurviveAnEditByHand() throws IOException {
    String moved = Files.readString(VERSION_1).replace("\"x\": 7.0", "\"x\": 9.0");
    assertThat(DocumentJson.parse(moved).result().lowerBound()).isEmpty();
  }

  @Test
  void aBrokenTreeIsRefusedWithItsCause() throws IOException {
    String json = Files.readString(VERSION_1);
    assertThatThrownBy(
            () -> DocumentJson.parse(json.replace("\"parent\": \"hub\"", "\"parent\": \"far\"")))
        .hasMessageContaining("cycle");
    assertThatThrownBy(
            () -> DocumentJson.parse(json.replace("\"parent\": \"hub\"", "\"parent\": \"who\"")))
        .hasMessageContaining("no node has that id");
    assertThatThrownBy(() -> DocumentJson.parse(json.replace("\"x\": 7.0", "\"x\": null")))
        .hasMessageContainingAll("line ", "nodes[3].x");
  }

  @Test
  void aMutatedFileGivesADocumentOrAMessage() throws IOException {
    String json = Files.readString(VERSION_1);
    List<String> values =
        List.of("null", "[]", "{}", "\"\"", "-1", "1e999", "true", "[null]", "{\"a\": null}");
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 3_000; round++) {
      int at = json.indexOf(": ", random.nextInt(json.length() - 60)) + 2;
      String mutated =
          json.substring(0, at)
              + values.get(random.nextInt(values.size()))
              + ", \"ignored\": "
              + json.substring(at);
      try {
        assertThat(
                DocumentJson.parse(DocumentJson.format(DocumentJson.parse(mutated)))
                    .network()
                    .size())
            .isPositive();
      } catch (InputException expected) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 2_999);
  }

  @Test
  void savingThroughALinkReplacesItsTarget() throws IOException {
    Path target = Files.writeString(folder.resolve("target.json"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), target);
    Outputs.write(link, new byte[] {'n'});
    assertThat(link).isSymbolicLink();
    assertThat(target).hasContent("n");
  }
}
