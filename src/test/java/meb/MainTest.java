package meb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
}
