package meb.ui.experiments;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import meb.experiment.Batch;
import meb.experiment.Disturbance;
import meb.experiment.RunFile;
import meb.experiment.RunKey;
import meb.experiment.RunRecord;
import meb.experiment.RunSet;
import meb.experiment.RunTable;
import meb.io.Outputs;
import meb.model.InputException;
import meb.text.Figures;

/** The window's batches in a folder: for each its file of runs, and beside it its design. */
public final class BatchHistory {
  private final Path folder;

  /**
   * A batch that was run before.
   *
   * @param size such as "120 of 360 runs"
   * @param design empty if none was kept
   */
  public record Entry(
      Path file,
      String title,
      String size,
      boolean partial,
      Instant lastRun,
      Optional<ExperimentDesign> design) {}

  BatchHistory(Path folder) {
    this.folder = folder;
  }

  /** Keeps the design, and returns the file for the batch's runs. */
  Path add(Batch batch, ExperimentDesign design) {
    Path file = folder.resolve(batch.id() + ".csv");
    write(design, designFile(file));
    return file;
  }

  /** Keeps a design that is to run elsewhere, so that its networks are kept too. */
  void noteCommand(ExperimentDesign design) {
    write(
        design,
        designFile(
            folder.resolve("command-" + UUID.nameUUIDFromBytes(design.command().getBytes(UTF_8)))));
  }

  private void write(ExperimentDesign design, Path file) {
    Outputs.createFolder(folder);
    try {
      Outputs.write(file, new ObjectMapper().writeValueAsBytes(design));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether a design or a file of runs holds this ASCII text. One that cannot be read may. */
  boolean mentions(String text) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.anyMatch(file -> mayHold(file, text));
    } catch (IOException e) {
      return !Files.notExists(folder);
    }
  }

  private static boolean mayHold(Path file, String text) {
    try (Stream<String> lines = Files.lines(file, ISO_8859_1)) {
      return lines.anyMatch(line -> line.contains(text));
    } catch (IOException | UncheckedIOException unreadable) {
      return true;
    }
  }

  /** The runs of all other batches, the latest batch first, read as they are asked for. */
  Stream<RunRecord> runsOtherThan(Path own) {
    return files().stream()
        .filter(file -> !file.equals(own))
        .flatMap(file -> read(file).stream())
        .flatMap(runs -> runs.runs().stream());
  }

  /** The latest first. */
  List<Entry> entries() {
    return files().stream()
        .flatMap(file -> read(file).map(runs -> entry(file, runs)).stream())
        .toList();
  }

  private List<Path> files() {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(RunFile::holdsRuns)
          .sorted(Comparator.comparing(BatchHistory::lastRun).reversed())
          .toList();
    } catch (IOException noBatchYet) {
      return List.of();
    }
  }

  /** A damaged file must not keep the others from being used. */
  private static Optional<RunSet> read(Path file) {
    try {
      return Optional.of(RunSet.read(List.of(file))).filter(any -> !any.runs().isEmpty());
    } catch (InputException damaged) {
      return Optional.empty();
    }
  }

  private static Entry entry(Path file, RunSet runs) {
    return new Entry(
        file, title(runs.runs()), runs.size(), runs.isPartial(), lastRun(file), design(file));
  }

  /** "pso, aco on u50.00 and 29 more, to 2 s". */
  private static String title(List<RunRecord> runs) {
    List<String> networks =
        runs.stream().map(run -> run.key().network()).distinct().sorted().toList();
    RunKey any = runs.get(0).key();
    return Figures.shortened(String.join(", ", RunTable.contenders(runs)), 70)
        + " on "
        + Figures.shortened(networks.get(0), 30)
        + (networks.size() > 1 ? " and " + Figures.whole(networks.size() - 1) + " more" : "")
        + (any.disturbance().kind() == Disturbance.Kind.NOTHING
            ? ", until " + any.limit().inWords()
            : ", after failures");
  }

  private static Instant lastRun(Path file) {
    return Instant.ofEpochMilli(file.toFile().lastModified());
  }

  private static Optional<ExperimentDesign> design(Path runs) {
    try {
      return Optional.ofNullable(
          new ObjectMapper()
              .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
              .readValue(designFile(runs).toFile(), ExperimentDesign.class));
    } catch (IOException absentOrDamaged) {
      return Optional.empty();
    }
  }

  private static Path designFile(Path runs) {
    return runs.resolveSibling(runs.getFileName() + ".design.json");
  }
}
