package meb.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import meb.io.Document;
import meb.io.DocumentJson;
import meb.io.Outputs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's document goes. */
final class OutputOptions {
  @Option(names = "--json", description = "Print the document as JSON, and nothing else.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Save the document; the window and the other commands open it.")
  private @Nullable Path file;

  void requireWritable() {
    if (file != null) {
      Outputs.requireWritable(file);
    }
  }

  /** Prints before it saves, so that a failed save does not lose the result. */
  void deliver(Document document, String heading, PrintWriter out) {
    out.print(json ? DocumentJson.format(document) : heading + Summary.of(document));
    out.flush();
    if (file != null) {
      Outputs.save(document, file);
      if (!json) {
        out.println(Summary.line("Saved", file.toString()));
      }
    }
  }
}
