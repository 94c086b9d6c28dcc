package meb.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import meb.io.format.Reading;
import meb.model.InputException;
import meb.model.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Packed files and workbooks, and the limits on what they unpack to. */
class ArchivesTest {
  @TempDir Path folder;

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream stream = new GZIPOutputStream(bytes)) {
      stream.write(content);
    }
    return bytes.toByteArray();
  }

  static byte[] zip(Map<String, byte[]> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream stream = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        stream.putNextEntry(new ZipEntry(part.getKey()));
        stream.write(part.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @Test
  void aPackedFileGivesTheNetworkOfItsContent() throws IOException {
    Path plain = CasesTest.FOLDER.resolve("sites.kml");
    byte[] kml = Files.readAllBytes(plain);
    assertThat(read("sites.kml.gz", gzip(kml), "").network())
        .isEqualTo(Inputs.read(plain).network());
    assertThat(
            read("sites.kmz", zip(Map.of("files/icon.png", new byte[9], "doc.kml", kml)), "")
                .network())
        .isEqualTo(Inputs.read(plain).network());
  }

  @Test
  void whatUnpacksBeyondTheLimitIsRefused() throws IOException {
    byte[] member = gzip(new byte[1 << 20]);
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    IntStream.range(0, 5_000).forEach(copy -> members.writeBytes(member));
    assertThatThrownBy(() -> read("a.gz", members.toByteArray(), ""))
        .hasMessageContaining("unpacks to more than");
    assertThatThrownBy(() -> read("a.ods", zip(Map.of("content.xml", new byte[61 << 20])), ""))
        .hasMessageContaining("unpacks to more than");
  }

  @Test
  void aRunOfFilledCellsIsNotSpelledOutWithoutEnd() {
    String table =
        "<d><table><table-row number-rows-repeated='2000000000'><table-cell value='1'"
            + " number-columns-repeated='9000'/></table-row></table></d>";
    assertThatThrownBy(() -> read("a.ods", zip(Map.of("content.xml", table.getBytes(UTF_8))), ""))
        .hasMessageContaining("too large");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<kml><a>",
        "<graphml><graph><node>",
        "<a>",
        "graph [ node [ a ",
        "[[",
        "[{\"a\":"
      })
  void endlessNestingIsRefused(String opening) {
    assertThatThrownBy(() -> Source.pasted(opening.repeat(50_000)).read(Reading.USUAL))
        .isInstanceOf(InputException.class)
        .hasMessageMatching(".*(nested too deeply|has no key).*");
  }

  @Test
  void anySheetCanBeChosenAndTheOthersAreNamed() throws IOException {
    byte[] book = Files.readAllBytes(CasesTest.FOLDER.resolve("hidden-sheet.xlsx"));
    assertThat(read("a.xlsx", book, "").notes())
        .anyMatch(note -> note.contains("'survey', and not the hidden 'old'"));
    assertThat(read("a.xlsx", book, "sheet=OLD").network().size()).isEqualTo(3);
    assertThat(read("a.xlsx", book, "sheet=2").network().size()).isEqualTo(7);
    assertThatThrownBy(() -> read("a.xlsx", book, "sheet=new"))
        .hasMessageContainingAll("no 'new'", "'survey'");
  }

  @Test
  void sharedFormulasAndIsoDatesDoNotMatter() throws IOException {
    String sheet =
        """
        <worksheet><sheetData>
        <row r="1"><c r="B1" t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="inlineStr"><is><t>seen</t></is></c></row>
        <row r="2"><c r="B2"><v>0.10000000000000001</v></c><c><f t="shared" ref="C2:C3" si="0">B2*10</f><v>1</v></c><c t="d"><v>2024-03-01T10:00:00Z</v></c></row>
        <row r="3"><c r="B3"><v>4</v></c><c><f t="shared" si="0"/><v>40</v></c><c t="e"><v>#N/A</v></c></row>
        </sheetData></worksheet>
        """;
    byte[] book =
        zip(
            Map.of(
                "xl/workbook.xml",
                    "<workbook><sheets><sheet name='a' r:id='r1'/></sheets></workbook>"
                        .getBytes(UTF_8),
                "xl/_rels/workbook.xml.rels",
                    "<Relationships><Relationship Id='r1' Target='/xl/s.xml'/></Relationships>"
                        .getBytes(UTF_8),
                "xl/sharedStrings.xml",
                    "<sst><si><t>x</t></si><si><r><t>y</t></r><rPh><t>wai</t></rPh></si></sst>"
                        .getBytes(UTF_8),
                "xl/s.xml", sheet.getBytes(UTF_8)));
    assertThat(read("a.xlsx", book, "").network().nodes())
        .containsExactly(new Node("0", 0.1, 1), new Node("1", 4, 40));
  }

  private Content read(String name, byte[] bytes, String reading) throws IOException {
    return Inputs.source(Files.write(folder.resolve(name), bytes))
        .read(Problem.parse(reading).reading());
  }
}
