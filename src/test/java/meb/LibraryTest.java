package meb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import meb.solve.Run;
import meb.testing.Docs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles the examples of docs/library.md, and runs them with nothing but our classes on the path.
 */
class LibraryTest {
  @TempDir Path folder;

  private String run(int example, String name) throws Exception {
    Path source =
        Files.writeString(
            folder.resolve(name + ".java"), Docs.blocks("library.md", "java").get(example));
    String ours =
        Path.of(Run.class.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-nowarn",
                    "-cp",
                    ours,
                    "-d",
                    folder.toString(),
                    source.toString()))
        .isZero();
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                ours + File.pathSeparator + folder,
                name)
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @Test
  void theSolversWorkWithoutJavaFx() throws Exception {
    assertThat(run(0, "Example")).contains("18.0 true");
  }

  @Test
  void anAlgorithmOfOnesOwnRuns() throws Exception {
    assertThat(run(1, "Shout")).contains("36.0");
  }
}
