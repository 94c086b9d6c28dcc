package meb.ui.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import meb.io.Bundled;
import meb.io.Document;
import meb.io.DocumentJson;
import meb.io.Inputs;
import meb.io.Outputs;
import meb.io.format.Json;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.solve.Result;
import meb.text.Figures;

/**
 * The network of the Explore view, for an experiment. A batch reads its networks by name, also when
 * it is resumed or a run is opened, so one that is not bundled is kept as a file in {@code folder}.
 *
 * @param asOpened the network before any edit
 */
public record OpenNetwork(Path folder, Supplier<Network> now, Supplier<Network> asOpened) {
  private static final int DIGITS_IN_A_NAME = 4;

  /** A newer copy may still stand in the form of another window. */
  private static final Duration GRACE = Duration.ofDays(30);

  /** A bundled name or a file. Later edits do not touch it. */
  public String origin() {
    Network network = now.get();
    if (!Inputs.exists(network.name())
        && Bundled.find(network.name()).filter(entry -> entry.load().equals(network)).isPresent()) {
      return network.name();
    }
    String json =
        DocumentJson.format(Document.of(Result.of(BroadcastTree.bare(network), Result.BY_HAND)));
    String digest = UUID.nameUUIDFromBytes(json.getBytes(UTF_8)).toString();
    // In the tables, an edited network must not pass for the one that it came from.
    String name =
        network.equals(asOpened.get())
            ? network.name()
            : network.name() + "-edit-" + digest.substring(0, DIGITS_IN_A_NAME);
    Path home = folder.resolve(digest);
    Path file = home.resolve(Figures.shortened(name, 80).replaceAll("[^\\w.-]", "_") + ".json");
    Outputs.createFolder(home);
    Outputs.write(file, renamed(json, name).getBytes(UTF_8));
    return file.toString();
  }

  /** Removes the old copies whose folder's name is not {@code mentioned}, and nothing else. */
  void removeUnused(Predicate<String> mentioned) {
    long newest = Instant.now().minus(GRACE).toEpochMilli();
    for (File home : entries(folder.toFile())) {
      List<File> copies = entries(home);
      if (home.getName().matches("[0-9a-f-]{36}")
          && !Files.isSymbolicLink(home.toPath())
          && !copies.isEmpty()
          && copies.stream()
              .allMatch(copy -> copy.getName().endsWith(".json") && copy.lastModified() < newest)
          && !mentioned.test(home.getName())) {
        copies.forEach(File::delete);
        home.delete();
      }
    }
  }

  private static List<File> entries(File folder) {
    File[] entries = folder.listFiles();
    return entries == null ? List.of() : List.of(entries);
  }

  private static String renamed(String json, String name) {
    try {
      return ((ObjectNode) Json.MAPPER.readTree(json)).put("name", name).toString();
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }
}
