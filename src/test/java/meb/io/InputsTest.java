package meb.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import meb.model.Change;
import meb.model.InputException;
import meb.model.Network;
import meb.model.Node;
import meb.solve.Budget;
import meb.solve.Repair;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import meb.testing.Networks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputsTest {
  private static final List<Node> NODES = List.of(new Node("0", 1.5, 2), new Node("1", -3, 40.25));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5 2\n-3 40.25",
        "  1.5 \t 2  \r\n\r\n# a remark\r\n-3e0 +40.25 # another\r\n",
        "0 1.5 2\r1 -3 40.25\r",
        "2\n1.5 2\n-3 40.25\n",
        "My little network\nid x y\n0 1.5 2\n1 -3 40.25\n",
        "1.5,2\n-3, 40.25\n",
        "# y x\n2 1.5\n40.25 -3\n",
        ",x,y\n0,1.5,2\n1,-3,40.25\n",
        "x y\n0 1.5 2\n1 -3 40.25\n",
        "sep=;\nSurvey 3 of 12\nx;y\nm;m\n1.5;2\n-3;40.25\n",
        "x (m) y (cm)\n1.5 200\n-3 4025\n",
        "x,y\n1.5 m,2 m\n-3 m,40.25 m\n",
        "id,remark,more,x,y\n0,\"two\nlines, 1 2\",,1.5,2\n1,,,-3,40.25\n",
        "| x | y |\n|---|---|\n| 1.5 | 2 |\n| -3 | 40.25 |\n",
        "id,x,y\n0,1.5,2\n1,-3,40.25\nTotal,-1.5,42.25\n",
        "id,x,y\n0,1.5,2\n1,-3,40.25\nAverage,-0.75,21.13\n",
        "1,5 2\n-3 40,25\n",
        "Y (m);battery;X (m)\n2;full;1,5\n;;\n40,25;low;-3\n",
        "\"id\",\"x\",\"y\"\n\"0\",\"1,5\",\"2\"\n\"1\",\"-3\",\"40,25\"\n"
      })
  void everySpellingGivesTheSameNodes(String text) throws IOException {
    assertThat(read("net.txt", text.getBytes(UTF_8)).nodes()).isEqualTo(NODES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void idsSurviveTheUsualEncodings(String encoding) throws IOException {
    assertThat(
            read("net.txt", "Büro 1 2\nHof 3 4\n".getBytes(Charset.forName(encoding))).node(0).id())
        .isEqualTo("Büro");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1 2/3 oops|line 2: y is 'oops'",
        "1 NaN/3 4|line 1: y is 'NaN'",
        "1 2//3 1e999|line 3: y is '1e999'",
        "1 2/3/5 6|line 2: expected 2 values",
        "7/1 2/3 4|line 1: the lone value 7",
        "a 1 2/b 3 4/a 5 6|line 3: the id a is already used on line 1",
        "1 2 3 4/5 6 7 8|choose with --columns",
        "x1,y1,x2,y2/1,2,3,4|several columns could be x and y",
        "lat,lon/95.1,8.6|line 2: latitude 95.1",
        "id,x,y,charge/a,1,2,9/b,3,9|line 3: expected 4 values",
        "id,x,y/a,oops,2/b,3,9|line 2: x is 'oops'",
        "1 0 0/2 1 1/2 3 3|line 3: the id 2 is already used",
        "n,a,b/a,-,1/b,-2,-|line 3: the cost -2",
        "x;y/1,200;950/300;1,050|line 2: the comma in '1,200'",
        "0 0/1e200 0|overflow",
        "name,lat,lon/a,40.4,3.7-/b,40.5,3.6-|line 2: lon is '3.7-'",
        "just words|line 1: found no nodes",
        "/|the file is empty",
        "{/\"name\": }|line 2: not valid JSON",
        "{\"formatVersion\": 99}|formatVersion is 99",
        "{\"type\": \"Feature\"}|formatVersion is missing"
      })
  void badInputNamesTheFileTheLineAndTheCause(String lines, String cause) {
    assertThatThrownBy(() -> read("bad.txt", lines.replace('/', '\n').getBytes(UTF_8)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("bad.txt: ", cause);
  }

  @Test
  void aNameThatEndsInANumberIsNoPartOfAPoint() throws IOException {
    assertThat(
            read("net.csv", "Field (north) 2b\nRoom 1,30,40\nRoom 2,5,6\n".getBytes(UTF_8)).node(0))
        .isEqualTo(new Node("Room 1", 30, 40));
  }

  @Test
  void aNodeMayBeCalledTotal() throws IOException {
    assertThat(read("net.csv", "id,x,y\na,0,0\nb,4,2\nTotal,2,1\n".getBytes(UTF_8)).nodes())
        .extracting(Node::id)
        .containsExactly("a", "b", "Total");
  }

  @Test
  void binaryAndOversizedFilesAreRefused() {
    assertThatThrownBy(() -> read("a.png", new byte[] {-119, 80, 78, 71, 0, 0, 0, 13}))
        .hasMessageContaining("binary");
    assertThatThrownBy(() -> read("big.txt", "1 2\n".repeat(30_000).getBytes(UTF_8)))
        .hasMessageContaining("at most 20,000 nodes");
  }

  @Test
  void allNinetyNetworksAreBundled() {
    assertThat(Bundled.all())
        .hasSize(90)
        .allSatisfy(
            entry ->
                assertThat(entry.load().nodes())
                    .hasSize(entry.nodes())
                    .isEqualTo(Networks.instance(entry.name()).nodes()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"p100.07", "p.100.07"})
  void aNetworkOfThePaperIsExplainedAndNotReplaced(String name) {
    assertThatThrownBy(() -> Inputs.open(name))
        .hasMessageContainingAll("not available", "343,798.46", "u100.07", "own copy");
  }

  @Test
  void aKnownEnergyBelongsOnlyToItsOwnProblem() throws IOException {
    Network ours = Inputs.open("u20.00").network();
    Document solved = solved(ours);
    assertThat(KnownEnergy.of(solved)).contains(new KnownEnergy("Optimum", 338048.906862));
    assertThat(KnownEnergy.of(solved(ours.withAlpha(3)))).isEmpty();
    assertThat(KnownEnergy.of(solved(ours.withSource(1)))).isEmpty();
    assertThat(
            KnownEnergy.of(
                Document.of(
                    Repair.of(new Change.Kill(4).applyTo(solved.tree()), Catalogue.CIP, 1)
                        .result())))
        .isEmpty();
    byte[] other = Files.readAllBytes(Path.of("instances/u20.01.txt"));
    assertThat(KnownEnergy.of(solved(read("u20.00.txt", other)))).isEmpty();
    assertThat(KnownEnergy.of(solved(read("p.20.00", other))))
        .contains(new KnownEnergy("Published", 407250.81));
  }

  private static Document solved(Network network) {
    return Document.of(Run.solve(Catalogue.BIP, network, 1, Budget.UNLIMITED));
  }

  private Network read(String name, byte[] bytes) throws IOException {
    return Inputs.read(Files.write(folder.resolve(name), bytes)).network();
  }
}
