package meb.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import meb.io.Outputs;
import meb.io.TreeFiles;
import meb.model.BroadcastTree;
import meb.model.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a saved tree for other programs. */
@Command(
    name = "export",
    description = "Write a saved tree's nodes and links as CSV or GraphML.",
    footer = {
      "%nExample:",
      "  meb export tree.json --nodes nodes.csv --links links.csv --graphml tree.graphml"
    })
final class ExportCommand implements Runnable {
  @Mixin private SavedInput input;

  @Option(names = "--nodes", paramLabel = "FILE", description = "A CSV row for each node.")
  private @Nullable Path nodes;

  @Option(names = "--links", paramLabel = "FILE", description = "A CSV row for each link.")
  private @Nullable Path links;

  @Option(names = "--graphml", paramLabel = "FILE", description = "The whole tree as GraphML.")
  private @Nullable Path graph;

  @Override
  public void run() {
    if (nodes == null && links == null && graph == null) {
      throw new InputException("say what to write: --nodes, --links or --graphml");
    }
    Stream.of(nodes, links, graph).filter(Objects::nonNull).forEach(Outputs::requireWritable);
    BroadcastTree tree = input.read().tree();
    Optional.ofNullable(nodes).ifPresent(file -> TreeFiles.NODES.write(tree, file));
    Optional.ofNullable(links).ifPresent(file -> TreeFiles.LINKS.write(tree, file));
    Optional.ofNullable(graph).ifPresent(file -> TreeFiles.GRAPHML.write(tree, file));
  }
}
