package meb.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import meb.io.Bundled;
import meb.io.Content;
import meb.io.Inputs;
import meb.io.Outputs;
import meb.io.Problem;
import meb.io.format.Reading;
import meb.model.InputException;
import meb.model.Network;
import meb.model.Node;

/**
 * A network of a batch.
 *
 * @param origin the bundled name or the file that it can be opened from again
 * @param given what was done to it after opening
 */
public record BatchNetwork(
    String origin, Problem given, Network network, List<String> notes, String fingerprint) {
  static BatchNetwork open(String origin, Problem problem) {
    Content content = problem.open(origin);
    return new BatchNetwork(
        origin, problem, content.network(), content.notes(), fingerprint(content.network()));
  }

  /** What poses it again on its origin. Further settings stay as given: walls as a file's name. */
  Problem problem() {
    return Problem.of(network, given.reading()).withFurther(given.further());
  }

  /** The networks that these files, folders, bundled names and bundled sets stand for. */
  public static List<BatchNetwork> all(List<String> names, Problem problem) {
    Map<String, BatchNetwork> batchNetworks = new LinkedHashMap<>();
    for (String origin : names.stream().flatMap(name -> origins(name).stream()).toList()) {
      BatchNetwork batchNetwork = open(origin, problem);
      batchNetworks.putIfAbsent(
          batchNetwork.fingerprint + batchNetwork.network.name(), batchNetwork);
    }
    return List.copyOf(batchNetworks.values());
  }

  private static List<String> origins(String name) {
    if (!Inputs.exists(name)) {
      List<String> set =
          Bundled.all().stream()
              .map(Bundled::name)
              .filter(each -> each.startsWith(name.toLowerCase(Locale.ROOT) + "."))
              .toList();
      return set.isEmpty() ? List.of(name) : set;
    }
    Path path = Path.of(name).toAbsolutePath().normalize();
    return Files.isDirectory(path) ? filesIn(path) : List.of(path.toString());
  }

  private static List<String> filesIn(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      List<String> files =
          entries
              .filter(Files::isRegularFile)
              .filter(BatchNetwork::mayBeANetwork)
              .map(Path::toString)
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new InputException(folder + ": this folder holds no networks");
      }
      return files;
    } catch (IOException e) {
      throw new InputException(folder + ": cannot be read: " + Outputs.reason(e), e);
    }
  }

  /** Notes, pictures and a batch's own output often lie beside the networks. */
  private static boolean mayBeANetwork(Path file) {
    return !String.valueOf(file.getFileName())
            .matches("(?i)\\..*|readme.*|licen[sc]e.*|.*\\.(md|html|svg|png|pdf)")
        && !RunFile.holdsRuns(file);
  }

  /** Tells a changed network from the one that earlier runs were made on. */
  private static String fingerprint(Network network) {
    CRC32 sum = new CRC32();
    sum.update(Problem.of(network, Reading.USUAL).text().getBytes(UTF_8));
    for (Node node : network.nodes()) {
      sum.update(node.id().getBytes(UTF_8));
      sum.update(
          ByteBuffer.allocate(33)
              .putDouble(node.z())
              .putDouble(node.range().orElse(-1))
              .putDouble(node.x())
              .putDouble(node.y())
              .put((byte) (node.alive() ? 1 : 0))
              .array());
    }
    network
        .table()
        .ifPresent(
            table ->
                sum.update(ByteBuffer.allocate(Integer.BYTES).putInt(table.hashCode()).array()));
    // The letter keeps a spreadsheet from taking it for a number.
    return "n" + Long.toHexString(sum.getValue());
  }
}
