package meb.io.user;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;

/** The faults that the window has met. A full log takes the place of the one before it. */
public final class FaultLog {
  static final int MAX_BYTES = 256 << 10;

  /** A stack overflow's trace would fill half of the log. */
  private static final int MAX_TRACE_CHARS = 16_000;

  private final Path folder;
  private String lastTrace = "";

  public FaultLog(Path folder) {
    this.folder = folder;
  }

  /** Returns the file that now holds the fault; empty if it cannot be written. */
  public synchronized Optional<Path> record(Throwable fault) {
    StringWriter writer = new StringWriter();
    fault.printStackTrace(new PrintWriter(writer));
    String trace = writer.toString();
    Path file = folder.resolve("meb.log");
    try {
      // A fault in drawing recurs on every pulse, and would push out what came before it.
      if (!trace.equals(lastTrace)) {
        append(file, heading() + trace.substring(0, Math.min(trace.length(), MAX_TRACE_CHARS)));
        lastTrace = trace;
      }
      return Optional.of(file);
    } catch (IOException unwritable) {
      return Optional.empty();
    }
  }

  private void append(Path file, String entry) throws IOException {
    byte[] bytes = (entry + System.lineSeparator()).getBytes(UTF_8);
    Files.createDirectories(folder);
    if (Files.exists(file) && Files.size(file) + bytes.length > MAX_BYTES) {
      Files.move(file, folder.resolve("meb.old.log"), StandardCopyOption.REPLACE_EXISTING);
    }
    Files.write(file, bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }

  private static String heading() {
    return "%s, MEB Explorer %s, Java %s, %s %s%n"
        .formatted(
            Instant.now(),
            Objects.requireNonNullElse(
                FaultLog.class.getPackage().getImplementationVersion(), "(unpackaged)"),
            Runtime.version(),
            System.getProperty("os.name"),
            System.getProperty("os.arch"));
  }
}
