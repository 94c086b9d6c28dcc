package meb.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import meb.draw.Picture;
import meb.draw.Theme;
import meb.io.Document;
import meb.io.Inputs;
import meb.model.Network;
import meb.model.Node;
import meb.solve.Budget;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExhibitTest {
  @Test
  void aSpreadsheetIsToldOfLettersBeyondAscii(@TempDir Path folder) {
    Network network = Network.of("towns", List.of(new Node("Łódź", 0, 0), new Node("-1", 3, 4)));
    Document document = Document.of(Run.solve(Catalogue.BIP, network, 1, Budget.UNLIMITED));
    Path file = folder.resolve("nodes.csv");
    new Exhibit.Tree("The tree", document, Picture.of(document.tree()))
        .formats().stream()
            .filter(format -> format.suffix().equals("-nodes"))
            .forEach(format -> format.writer().write(file, Theme.LIGHT, 0));

    assertThat(file).content(StandardCharsets.UTF_8).startsWith("\uFEFFid,x,y");
    assertThat(Inputs.read(file).network().nodes())
        .extracting(Node::id)
        .containsExactly("Łódź", "-1");
  }
}
