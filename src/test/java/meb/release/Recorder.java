package meb.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Records what a released jar offers and writes, for the tests of this package. */
public final class Recorder {
  private static final String PROMISED = "meb/(model|solve|solve/catalogue|io)/[\\w$]+\\.class";

  private final Path jar;
  private final Path folder;

  private Recorder(Path jar) throws IOException {
    this.jar = jar.toAbsolutePath();
    folder = Files.createTempDirectory("meb");
  }

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Recorder recorder = new Recorder(Path.of(args[0]));
    recorder.recordApi();
    Files.write(Release.FLAGS, Release.flags(line -> recorder.run(line, 0)));
    recorder.recordFiles();
  }

  private void recordApi() throws IOException, ClassNotFoundException {
    try (ZipFile zip = new ZipFile(jar.toFile());
        URLClassLoader loader =
            new URLClassLoader(
                new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
      List<String> names =
          zip.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.matches(PROMISED))
              .map(name -> name.replace(".class", "").replace('/', '.'))
              .toList();
      Files.write(Release.API, Signatures.reachableFrom(names, loader));
    }
  }

  private void recordFiles() throws IOException {
    Release.copyFilesTo(folder);
    for (ReleasedCommand command : ReleasedCommand.all()) {
      for (String name : command.written()) {
        Files.deleteIfExists(folder.resolve(name));
      }
      String output = run(command.line(), command.exitCode());
      if (command.printed().isPresent()) {
        Files.writeString(folder.resolve(command.printed().get()), output);
      }
      for (String name : command.written()) {
        if (Files.notExists(Release.FILES.resolve(name))) {
          Files.copy(folder.resolve(name), Release.FILES.resolve(name));
        }
      }
    }
  }

  private String run(String line, int exitCode) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> words = new ArrayList<>(List.of(java, "-jar", jar.toString()));
    words.addAll(List.of(line.replace("~", "").split(" ", -1)));
    try {
      Process process =
          new ProcessBuilder(words)
              .directory(folder.toFile())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.onExit().join().exitValue() != exitCode) {
        throw new IllegalStateException(line + " exited with " + process.exitValue());
      }
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
