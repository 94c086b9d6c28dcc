package meb.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs that were written against the release still compile, link and run. */
class ReleasedApiTest {
  private static final List<String> released = new ArrayList<>();
  private static final List<String> current = new ArrayList<>();

  @BeforeAll
  static void describeTheReleasedClasses() throws IOException, ClassNotFoundException {
    released.addAll(Files.readAllLines(Release.API));
    for (String name : released.stream().map(line -> line.split(" ", 2)[0]).distinct().toList()) {
      current.addAll(
          Signatures.of(Class.forName(name, false, ReleasedApiTest.class.getClassLoader())));
    }
  }

  @Test
  void everyReleasedMemberIsStillThere() {
    assertThat(released).isNotEmpty();
    assertThat(
            released.stream()
                .filter(line -> !line.contains(Signatures.OBLIGATION))
                .filter(line -> !current.contains(line)))
        .as("released, but gone")
        .isEmpty();
  }

  @Test
  void noImplementationHasToAddAMethod() {
    assertThat(
            current.stream()
                .filter(line -> line.contains(Signatures.OBLIGATION) && !released.contains(line)))
        .as("new abstract methods, which need a default")
        .isEmpty();
  }

  @Test
  void aUsersProgramCompilesAndRuns(@TempDir Path folder) throws Exception {
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String source = Release.FOLDER.resolve("UserProgram.java").toString();
    int exitCode =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, "-proc:none", "-nowarn", "-d", folder.toString(), source);
    assertThat(exitCode).as("%s", errors).isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Supplier<?> program =
          (Supplier<?>) loader.loadClass("UserProgram").getConstructor().newInstance();
      assertThat(program.get()).isEqualTo("37.0 20.0 37.0 20");
    }
  }
}
