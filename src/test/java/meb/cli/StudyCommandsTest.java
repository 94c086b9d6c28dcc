package meb.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.*;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageInputStream;
import meb.draw.ColourRole;
import meb.draw.Theme;
import meb.io.Inputs;
import meb.teach.RangeAssignment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandsTest {
  @TempDir Path folder;

  private String succeed(String line) {
    Meb meb = Meb.run(folder, line);
    assertThat(meb.exitCode()).as(meb.err()).isZero();
    return meb.out();
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  @Test
  void aSeedOrTheSavedScenarioRepeatsASimulation() throws IOException {
    succeed(
        "simulate u20.01 --churn 30 --policy repair,drift:5 --seed 4 --save-scenario ~s.csv --out"
            + " ~a.csv");
    succeed("simulate u20.01 --scenario ~s.csv --policy repair,drift:5 --seed 4 --out ~b.csv");
    succeed("simulate u20.01 --churn 30 --policy repair,drift:5 --seed 5 --out ~c.csv");
    assertThat(read("a.csv"))
        .hasLineCount(1 + 2 * 31)
        .isEqualTo(read("b.csv"))
        .isNotEqualTo(read("c.csv"));
    assertThat(Meb.run(folder, "simulate u20.01 --policy sometimes").err())
        .contains("is no policy");
  }

  @Test
  void theStudiesPrintTheirTables() {
    assertThat(succeed("tradeoff u20.00 --iterations 1000 --trees ~front"))
        .containsPattern("338,049 +yes");
    assertThat(Inputs.read(folder.resolve("front/2.json")).network().size()).isEqualTo(20);
    assertThat(succeed("lifetime u20.00 --battery 1e7")).containsPattern("Least energy +43 ");
    assertThat(succeed("weak-spots u20.00")).hasLineCount(20);
  }

  @Test
  void aClassIsMarkedAgainstAWorkedOutOptimum() throws IOException {
    Files.writeString(folder.resolve("line.txt"), "S 0 0\nA 3 0\nB 6 0\n");
    RangeAssignment silent =
        RangeAssignment.silent(Inputs.read(folder.resolve("line.txt")).network());
    Files.writeString(folder.resolve("loud.csv"), silent.with(0, 36).answer());
    Files.writeString(folder.resolve("short.csv"), silent.with(0, 9).answer());
    Meb marks = Meb.run(folder, "check ~line.txt ~loud.csv ~short.csv");
    assertThat(marks.out()).contains("18 (this tree: 100.0 % above)", "unreached: B");
    assertThat(marks.exitCode()).isEqualTo(1);
  }

  @Test
  void aRepairIsFilmedLinkByLinkAndIdsStayTextInTikz() throws IOException {
    Files.writeString(
        folder.resolve("odd.csv"), "id,x,y\n\\input{x},0,0\n50%_a,3,0\nb,6,0\nc,3,3\n");
    succeed("solve ~odd.csv --algorithm mst --out ~tree.json");
    succeed("render ~tree.json --out ~tree.tex");
    assertThat(read("tree.tex"))
        .contains("\\textbackslash{}input\\{x\\}", "50\\%\\_a")
        .doesNotContain("\\input");
    succeed("repair ~tree.json --kill 50%_a --out ~mended.json");
    succeed("render ~mended.json --out ~repair.gif --width 300");
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    try (ImageInputStream stream =
        ImageIO.createImageInputStream(folder.resolve("repair.gif").toFile())) {
      reader.setInput(stream);
      assertThat(reader.getNumImages(true)).isEqualTo(3);
      assertThat(reader.getWidth(0)).isEqualTo(300);
      assertThat(reader.read(2).getRGB(1, 1) & 0xFFFFFF)
          .isEqualTo(Theme.LIGHT.colour(ColourRole.PAPER).rgb());
    }
  }
}
