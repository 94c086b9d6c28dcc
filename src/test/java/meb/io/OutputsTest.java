package meb.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import meb.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class OutputsTest {
  @TempDir Path folder;

  /** Writes a line to each name that it is given, between lines of its own. */
  static final class Writer {
    private Writer() {}

    public static void main(String[] names) {
      for (String name : names) {
        write(Path.of(name), "to " + name + "\n");
        System.out.println("printed");
      }
    }
  }

  @Test
  void aRedirectedStreamIsAppendedTo() throws Exception {
    Files.writeString(folder.resolve("log"), "old\n");
    String script =
        "\"$@\" /dev/stdout /dev/fd/7 >>log 7>>log && \"$@\" /dev/stdout /dev/stderr >new 2>&1";
    Process shell =
        new ProcessBuilder(
                "sh",
                "-c",
                script,
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Writer.class.getName())
            .directory(folder.toFile())
            .start();
    assertThat(shell.waitFor()).isZero();
    assertThat(folder.resolve("log"))
        .hasContent("old\nto /dev/stdout\nprinted\nto /dev/fd/7\nprinted\n");
    assertThat(folder.resolve("new"))
        .content()
        .endsWith("to /dev/stdout\nprinted\nto /dev/stderr\nprinted\n");
  }

  @Test
  void aDanglingLinkIsFollowed() throws IOException {
    Files.createDirectory(folder.resolve("data"));
    Files.createSymbolicLink(folder.resolve("data/second"), Path.of("../target"));
    Path link = Files.createSymbolicLink(folder.resolve("first"), Path.of("data/second"));
    write(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("target")).hasContent("new");
  }

  @Test
  void linksThatLeadNowhereAreRefusedEarly() throws IOException {
    Path astray = Files.createSymbolicLink(folder.resolve("astray"), Path.of("missing/file"));
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> Outputs.requireWritable(astray))
        .hasMessageEndingWith("missing does not exist");
    assertThatThrownBy(() -> Outputs.requireWritable(loop)).hasMessageEndingWith("form a loop");
  }

  @Test
  void aReplacedFileKeepsItsOwnerGroupAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("tree"), "a longer old text");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    try {
      Files.setAttribute(file, "unix:uid", 4321);
      Files.setAttribute(file, "unix:gid", 8765);
    } catch (FileSystemException onlyRootMay) {
      // The permissions are still put to the test.
    }
    Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");
    write(file, "new");
    assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("tree");
  }

  @Test
  void aReplacedFileKeepsItsHardLinks() throws IOException {
    Path file = Files.writeString(folder.resolve("tree"), "old text");
    Path twin = Files.createLink(folder.resolve("twin"), file);
    for (String text : new String[] {"a longer text than before", "short", ""}) {
      write(file, text);
      assertThat(twin).hasContent(text);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aPlaceThatTakesNoFileIsFoundBeforeTheRun() {
    for (Path file : new Path[] {Path.of("/proc/tree.json"), folder.resolve("n".repeat(300))}) {
      assertThatThrownBy(() -> Outputs.requireWritable(file))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("cannot be written");
    }
    Outputs.requireWritable(folder.resolve("fine"));
    assertThat(folder).isEmptyDirectory();
  }

  private static void write(Path file, String text) {
    Outputs.write(file, text.getBytes(UTF_8));
  }
}
