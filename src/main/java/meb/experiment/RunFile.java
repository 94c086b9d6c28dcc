package meb.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import meb.io.Inputs;
import meb.io.Outputs;
import meb.model.InputException;

/** A CSV file of runs. A row is written as its run ends, so a crash costs at most the last. */
public final class RunFile implements AutoCloseable {
  /** Far beyond the end, because on Windows a lock also keeps readers from the bytes under it. */
  private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

  private final Path path;
  private final FileChannel channel;
  private RunRows layout = RunRows.CURRENT;

  private RunFile(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  /** A file's runs, and the plan of the batch that wrote to it last. */
  record Content(List<RunRecord> runs, Optional<BatchPlan> plan) {}

  static Content content(Path file) {
    try {
      return parse(Inputs.text(file).whole());
    } catch (InputException e) {
      throw e.at(file.toString());
    }
  }

  static void write(List<RunRecord> runs, BatchPlan plan, Path file) {
    Outputs.write(
        file,
        runs.stream()
            .map(run -> RunRows.CURRENT.format(run, plan))
            .collect(Collectors.joining("", RunRows.HEADER, ""))
            .getBytes(UTF_8));
  }

  /** Whether a file starts as ours do. */
  public static boolean holdsRuns(Path file) {
    // Reading a pipe or a terminal would wait for ever.
    if (!Files.isRegularFile(file)) {
      return false;
    }
    byte[] header = RunRows.HEADER_START.getBytes(UTF_8);
    try (InputStream stream = Files.newInputStream(file)) {
      return Arrays.equals(stream.readNBytes(header.length), header);
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Leaves out a last row that was cut short; any other fault is an error. */
  private static Content parse(String text) {
    List<String> lines = text.stripTrailing().lines().toList();
    RunRows rows = new RunRows(lines.get(0));
    List<RunRecord> runs = new ArrayList<>();
    Optional<BatchPlan> plan = Optional.empty();
    for (int index = 1; index < lines.size(); index++) {
      try {
        if (!lines.get(index).matches("[\\s,;]*")) {
          RunRows.Row row = rows.parse(lines.get(index));
          runs.add(row.run());
          plan = row.plan();
        }
      } catch (InputException e) {
        if (index < lines.size() - 1) {
          throw e.at("line " + (index + 1));
        }
      }
    }
    return new Content(runs, plan);
  }

  /** Opens or creates the file, and keeps other batches out of it. */
  static RunFile claim(Path path) {
    Outputs.requireWritable(path);
    try {
      RunFile file =
          new RunFile(
              path,
              FileChannel.open(
                  path,
                  StandardOpenOption.CREATE,
                  StandardOpenOption.READ,
                  StandardOpenOption.WRITE));
      if (!file.lock()) {
        file.close();
        throw new InputException(
            path + ": another batch is writing this file; give each shard a file of its own");
      }
      return file;
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  private boolean lock() {
    try {
      return channel.tryLock(LOCKED_BYTE, 1, false) != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    } catch (IOException noLocksOnThisFileSystem) {
      return true;
    }
  }

  /** The runs so far. Only once {@code check} has passed them is a half-written row cut off. */
  List<RunRecord> resume(Consumer<List<RunRecord>> check) {
    try {
      byte[] bytes =
          Files.isRegularFile(path) ? Channels.newInputStream(channel).readAllBytes() : new byte[0];
      String text = new String(bytes, UTF_8);
      if (RunRows.HEADER.startsWith(text)) {
        write(RunRows.HEADER.substring(text.length()));
        return List.of();
      }
      if (!text.startsWith(RunRows.HEADER_START)) {
        throw new InputException(
            "this file holds something other than a batch's runs; choose another");
      }
      List<RunRecord> runs = parse(text).runs();
      layout = new RunRows(text.lines().findFirst().orElseThrow());
      check.accept(runs);
      long rows = text.lines().filter(line -> !line.isBlank()).count() - 1;
      if (runs.size() < rows) {
        channel.truncate(startOfLastLine(bytes));
      } else if (!text.endsWith("\n")) {
        write("\n");
      }
      return runs;
    } catch (IOException e) {
      throw failure(path, e);
    } catch (InputException e) {
      throw e.at(path.toString());
    }
  }

  private static int startOfLastLine(byte[] bytes) {
    // In this encoding a character is a byte.
    return new String(bytes, StandardCharsets.ISO_8859_1).stripTrailing().lastIndexOf('\n') + 1;
  }

  synchronized void append(RunRecord run, BatchPlan plan) {
    try {
      write(layout.format(run, plan));
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  private void write(String text) throws IOException {
    for (ByteBuffer rest = UTF_8.encode(text); rest.hasRemaining(); ) {
      channel.write(rest);
    }
  }

  private static InputException failure(Path path, IOException e) {
    return new InputException(path + ": cannot be written: " + Outputs.reason(e), e);
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw failure(path, e);
    }
  }
}
