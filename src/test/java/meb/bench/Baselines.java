package meb.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The C++ programs to measure against. Each prints an energy, seconds and a count. */
record Baselines(Optional<Path> sources, Path programs) {
  record Outcome(double energy, double seconds, long count) {}

  static Baselines absent() {
    return new Baselines(Optional.empty(), Path.of(""));
  }

  static Baselines compile(Path sources) throws IOException {
    Path programs = Files.createDirectories(Path.of("target", "baselines"));
    for (String name : List.of("peer", "anneal", "relax")) {
      output(
          List.of(
              "g++",
              "-std=c++17",
              "-O3",
              "-march=native",
              "-o",
              programs.resolve(name).toString(),
              sources.resolve(name + ".cpp").toString()));
    }
    return new Baselines(Optional.of(sources), programs);
  }

  boolean present() {
    return sources.isPresent();
  }

  /** A file or folder that lies beside the baselines' folder. */
  Optional<Path> beside(String name) {
    return sources
        .map(folder -> folder.toAbsolutePath().resolveSibling(name))
        .filter(Files::exists);
  }

  /** Runs a command such as "peer ils" with these further arguments. */
  Outcome run(String command, Object... arguments) {
    List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
    words.set(0, programs.resolve(words.get(0)).toString());
    Stream.of(arguments).map(String::valueOf).forEach(words::add);
    String[] printed = output(words).split("\\s+", -1);
    return new Outcome(
        Double.parseDouble(printed[0]), Double.parseDouble(printed[1]), Long.parseLong(printed[2]));
  }

  static String output(List<String> command) {
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(command + " failed");
      }
      return printed;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
