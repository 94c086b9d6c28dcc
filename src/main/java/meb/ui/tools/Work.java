package meb.ui.tools;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import meb.io.Document;
import meb.io.DocumentJson;
import meb.io.format.Json;
import meb.io.format.Json.Required;
import meb.io.text.Text;
import meb.lab.ScenarioFile;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.model.Network;
import meb.solve.Result;
import meb.solve.catalogue.Catalogue;
import org.jspecify.annotations.Nullable;

/** All that the window saves: the document and, in its field "window", the workspace. */
public record Work(Document document, Workspace workspace) {
  private record Saved(@Nullable SavedWorkspace window) {}

  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  private record SavedWorkspace(
      @Nullable String repair,
      @Nullable List<SavedRange> ranges,
      @Nullable SavedScenario scenario,
      @Nullable ToolKind tool) {}

  private record SavedRange(@Required String node, @Required String reaches) {}

  /** {@code start} is a document, and {@code changes} are the lines of a scenario's file. */
  private record SavedScenario(
      @Required JsonNode start, @Required List<String> changes, long seed) {}

  public String json() {
    Network network = document.network();
    SavedWorkspace saved =
        new SavedWorkspace(
            workspace.repairRule().name(),
            workspace.ranges().stream()
                .filter(link -> Math.max(link.parent(), link.child()) < network.size())
                .map(
                    link ->
                        new SavedRange(
                            network.node(link.parent()).id(), network.node(link.child()).id()))
                .toList(),
            workspace.scenario().map(Work::saved).orElse(null),
            workspace.openTool().orElse(null));
    String fields = DocumentJson.format(document);
    return fields.substring(0, fields.lastIndexOf('}')).stripTrailing()
        + ",\n  \"window\": "
        + ascii(saved)
        + "\n}\n";
  }

  private static String ascii(SavedWorkspace saved) {
    try {
      return Json.MAPPER.writeValueAsString(saved);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  private static SavedScenario saved(ScenarioWithStart scenario) {
    String start = DocumentJson.format(Document.of(Result.of(scenario.start(), "scenario")));
    return new SavedScenario(
        Json.read(Text.of(start), JsonNode.class, "document"),
        ScenarioFile.format(scenario.scenario(), scenario.start().network()).lines().toList(),
        scenario.seed());
  }

  /** The workspace in the text that {@code document} was read from, if the window wrote that. */
  public static Optional<Workspace> workspaceIn(Text json, Document document) {
    Network network = document.network();
    return Optional.ofNullable(Json.read(json, Saved.class, "MEB Explorer document").window)
        .map(
            saved ->
                new Workspace(
                    Catalogue.repairs().stream()
                        .filter(rule -> rule.name().equals(saved.repair))
                        .findFirst()
                        .orElse(Catalogue.CIP),
                    Objects.<List<SavedRange>>requireNonNullElse(saved.ranges, List.of()).stream()
                        .map(
                            range ->
                                new Link(
                                    network.indexOf(range.node), network.indexOf(range.reaches)))
                        .toList(),
                    Optional.ofNullable(saved.scenario).map(Work::scenario),
                    Optional.ofNullable(saved.tool)));
  }

  private static ScenarioWithStart scenario(SavedScenario saved) {
    BroadcastTree start = DocumentJson.parse(saved.start.toString()).tree();
    return new ScenarioWithStart(
        start,
        ScenarioFile.parse(Text.of(String.join("\n", saved.changes)), start.network()),
        saved.seed);
  }
}
