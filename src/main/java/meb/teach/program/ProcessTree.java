package meb.teach.program;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A process with all that it has started. A child whose parent has died is nobody's descendant, so
 * on Linux the process gets a session of its own, and elsewhere descendants are noted as they come.
 */
final class ProcessTree {
  private static final Path SETSID = Path.of("/usr/bin/setsid");
  private static final Path PROCESSES = Path.of("/proc");
  private static final int MOST_ROUNDS = 100;

  private final Process process;
  private final boolean ownSession =
      Files.isExecutable(SETSID) && Files.isDirectory(PROCESSES.resolve("self"));
  private final Set<ProcessHandle> seen = new HashSet<>();

  ProcessTree(List<String> command) throws IOException {
    if (ownSession && !canRun(command.get(0))) {
      throw new IOException("there is no such program, or it may not be run");
    }
    process =
        new ProcessBuilder(
                ownSession
                    ? Stream.concat(Stream.of(SETSID.toString(), "--"), command.stream()).toList()
                    : command)
            .start();
  }

  private static boolean canRun(String name) {
    try {
      return (name.contains("/")
              ? Stream.of(Path.of(name))
              : Stream.of(
                      Objects.requireNonNullElse(System.getenv("PATH"), "/usr/bin:/bin")
                          .split(":", -1))
                  .map(folder -> Path.of(folder, name)))
          .anyMatch(file -> Files.isExecutable(file) && !Files.isDirectory(file));
    } catch (InvalidPathException notAName) {
      return false;
    }
  }

  Process process() {
    return process;
  }

  void noteDescendants() {
    process.descendants().forEach(seen::add);
  }

  void kill() {
    noteDescendants();
    // Through its handle, since the process's own method would close the streams before they are
    // read.
    process.toHandle().destroyForcibly();
    seen.forEach(ProcessHandle::destroyForcibly);
    for (int round = 0; ownSession && round < MOST_ROUNDS; round++) {
      List<ProcessHandle> left = ProcessHandle.allProcesses().filter(this::runsInSession).toList();
      if (left.isEmpty()) {
        return;
      }
      left.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private boolean runsInSession(ProcessHandle other) {
    try {
      // After the name in brackets come the state, the parent, the group and the session.
      String stat =
          Files.readString(PROCESSES.resolve(other.pid() + "/stat"), StandardCharsets.ISO_8859_1);
      String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", 5);
      return fields.length == 5
          && !fields[0].equals("Z")
          && fields[3].equals(Long.toString(process.pid()));
    } catch (IOException gone) {
      return false;
    }
  }
}
