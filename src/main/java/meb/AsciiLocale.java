package meb;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Keeps names whole under Linux's C locale, as on clusters and in containers. There Java prints "?"
 * for every letter beyond ASCII, and cannot read such an argument or name such a file. Only the
 * first can be mended once Java has started, so for the others the program starts itself again.
 */
final class AsciiLocale {
  /** Set for the second process, which must not start a third. */
  private static final String RESTARTED = "MEB_RESTARTED";

  private AsciiLocale() {}

  static boolean isActive() {
    return "ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"));
  }

  static void printAsUtf8() {
    System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
    System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
    // Picocli asks these.
    System.setProperty("sun.stdout.encoding", "UTF-8");
    System.setProperty("sun.stderr.encoding", "UTF-8");
  }

  /** Whether an argument, a file in a folder that one names, or the working folder needs more. */
  static boolean garbles(String[] args) {
    Stream<String> inFolders =
        Stream.of(args)
            .flatMap(
                arg -> Stream.of(Objects.requireNonNullElse(new File(arg).list(), new String[0])));
    return Stream.of(Stream.of(args), inFolders, Stream.of(System.getProperty("user.dir")))
        .flatMap(names -> names)
        .anyMatch(name -> name.chars().anyMatch(letter -> letter == '?' || letter > 127));
  }

  /** Runs the same command line under C.UTF-8, and returns its exit code; empty if it cannot. */
  static OptionalInt restartInUtf8() {
    if (System.getenv(RESTARTED) != null) {
      return OptionalInt.empty();
    }
    try {
      ProcessBuilder builder = new ProcessBuilder("/bin/sh", "-c", ownCommandLine()).inheritIO();
      builder.environment().put("LC_ALL", "C.UTF-8");
      builder.environment().put(RESTARTED, "true");
      // With this set, jpackage's launcher would take the arguments for the JVM's own.
      builder.environment().remove("_JPACKAGE_LAUNCHER");
      Process child = builder.start();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(child), "meb-restarted"));
      return OptionalInt.of(child.onExit().join().exitValue());
    } catch (IOException withoutProcOrShell) {
      return OptionalInt.empty();
    }
  }

  /** A restarted program must not outlive the one that the user sees and may kill. */
  static void endWithTheFirstProcess() {
    if (System.getenv(RESTARTED) != null) {
      Thread watcher =
          new Thread(
              () -> {
                ProcessHandle.current().parent().ifPresent(first -> first.onExit().join());
                Runtime.getRuntime().halt(1);
              },
              "meb-first-process");
      watcher.setDaemon(true);
      watcher.start();
    }
  }

  private static void stop(Process child) {
    child.destroy();
    child.onExit().join();
  }

  /** As a shell command, in which octal escapes carry the bytes that Java cannot pass on. */
  private static String ownCommandLine() throws IOException {
    StringBuilder script = new StringBuilder("set --");
    StringBuilder word = new StringBuilder();
    for (byte each : Files.readAllBytes(Path.of("/proc/self/cmdline"))) {
      if (each == 0) {
        script.append(" \"$(printf '").append(word).append("')\"");
        word.setLength(0);
      } else if ((each >= 'a' && each <= 'z') || (each >= '.' && each <= '9')) {
        word.append((char) each);
      } else {
        word.append("\\%03o".formatted(each & 0xFF));
      }
    }
    return script + "; shift; exec /proc/" + ProcessHandle.current().pid() + "/exe \"$@\"";
  }
}
