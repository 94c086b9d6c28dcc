package meb.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import meb.edit.Edit;
import meb.io.Document;
import meb.model.Change;
import meb.model.InputException;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.text.Decimals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Kills and adds nodes, and mends the tree. */
@Command(
    name = "repair",
    description =
        "Kill or add nodes in a saved tree, then join what was cut off. Surviving links stay.",
    footer = {
      "%nExample:",
      "  meb repair tree.json --kill 38,12 --add 500,250 --out repaired.json"
    })
final class RepairCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Mixin private SavedInput input;

  @Option(names = "--kill", paramLabel = "ID", split = ",", description = "The nodes that fail.")
  private List<String> killed = new ArrayList<>();

  @Option(
      names = "--add",
      paramLabel = "X,Y",
      description = "A new node; give the option once for each.")
  private List<String> added = new ArrayList<>();

  @Mixin private RepairOption repair;

  @Mixin private OutputOptions output;

  @Override
  public void run() {
    Algorithm algorithm = repair.algorithm();
    output.requireWritable();
    Document document = input.read();
    List<Change> changes = new ArrayList<>();
    killed.stream()
        .map(String::strip)
        .distinct()
        .forEach(id -> changes.add(kill(document.network(), id)));
    added.forEach(place -> changes.add(add(place)));
    Edit edit = Edit.apply(document, changes, algorithm, document.lastEventSeconds());
    output.deliver(
        edit.after(), edit.report() + System.lineSeparator(), spec.commandLine().getOut());
  }

  private static Change kill(Network network, String id) {
    int node = network.indexOf(id);
    if (node == network.source()) {
      throw new InputException(
          "node "
              + id
              + " is the source and cannot be killed; choose another source first, with 'meb solve"
              + " --source ID'");
    }
    return new Change.Kill(node);
  }

  private static Change add(String place) {
    List<OptionalDouble> numbers =
        List.of(place.split(",", -1)).stream().map(Decimals::parse).toList();
    if (numbers.size() != 2 || numbers.contains(OptionalDouble.empty())) {
      throw new InputException("--add takes two numbers such as 120.5,300, not '" + place + "'");
    }
    return new Change.Add(numbers.get(0).orElseThrow(), numbers.get(1).orElseThrow());
  }
}
