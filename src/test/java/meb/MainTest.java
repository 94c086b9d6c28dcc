package meb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import meb.io.Document;
import meb.io.Inputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The program in a process of its own. */
class MainTest {
  @Test
  @EnabledOnOs(OS.LINUX)
  void withoutADisplayItSaysSoThenSolvesAndDraws(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("u100.07.svg"), "mine");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder =
        new ProcessBuilder(
            java, "-cp", System.getProperty("java.class.path"), Main.class.getName());
    builder.environment().remove("DISPLAY");
    Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.onExit().join().exitValue()).isZero();
    assertThat(printed)
        .contains("no display", "ssh -X", "u100.07", "Energy")
        .doesNotContain("Exception");
    assertThat(folder.resolve("u100.07.svg")).hasContent("mine");
    assertThat(folder.resolve("u100.07-2.svg")).content().startsWith("<svg");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void nodesAndFilesKeepTheirNamesUnderTheCLocale(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("plain.csv"), "id,x,y\nŁódź,0,0\nKöln,3,0\nŽilina,90,0\n");
    // A script carries the names as UTF-8, whatever the locale of this test.
    Files.writeString(
        folder.resolve("script.sh"),
        """
        meb() { LC_ALL=C "$JAVA" -XX:TieredStopAtLevel=1 meb.Main "$@"; }
        meb solve plain.csv --algorithm bip --max-range 5 > first.txt
        cp plain.csv "Sieć 1%.csv"
        meb solve "Sieć 1%.csv" --algorithm bip --source Köln --out Bäume.json > second.txt
        mv Bäume.json saved.json
        meb repair saved.json --kill Zürich 2> third.txt
        """);
    ProcessBuilder builder = new ProcessBuilder("sh", "script.sh").directory(folder.toFile());
    builder
        .environment()
        .put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));

    assertThat(builder.start().onExit().join().exitValue()).isEqualTo(2);

    assertThat(Files.readString(folder.resolve("first.txt"))).contains("Žilina");
    assertThat(Files.readString(folder.resolve("second.txt"))).contains("Sieć 1%", "Bäume.json");
    assertThat(((Document) Inputs.read(folder.resolve("saved.json"))).network().source())
        .isEqualTo(1);
    assertThat(Files.readString(folder.resolve("third.txt"))).contains("Zürich");
  }
}
