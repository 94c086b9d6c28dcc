import java.util.*;
import java.util.function.*;
import meb.io.*;
import meb.model.*;
import meb.solve.*;
import meb.solve.catalogue.*;

public class UserProgram implements Supplier<String> {
  static class Shout implements Solver {
    private BroadcastTree tree;
    private long iterations;

    Shout(Job job) { tree = job.start(); }

    @Override public Step step() {
      tree = BroadcastTree.ofPowers(tree.network(), node -> Double.MAX_VALUE / 2).pruned();
      iterations++;
      return Step.SEARCHED;
    }

    @Override public boolean finished() { return iterations > 0; }
    @Override public long iterations() { return iterations; }
    @Override public double bestEnergy() { return finished() ? tree.energy() : Double.POSITIVE_INFINITY; }
    @Override public BroadcastTree tree() { return tree; }
  }

  @Override public String get() {
    Network line = Network.of("line", List.of(new Node("S", 0, 0), new Node("A", 3, 0), new Node("B", 6, 0)))
        .withRadio(new Radio(2, 10, 1, OptionalDouble.empty()));
    Algorithm shout = new Algorithm("shout", "Shout", "The source reaches everyone", "an example",
        Algorithm.Kind.SEARCH, Network.MAX_NODES, List.of(), Shout::new);
    Result own = Run.solve(shout, line, 1, Budget.UNLIMITED);
    Result best = Run.solve(Catalogue.named("exact"), line, 1, Budget.UNLIMITED.withSeconds(60));
    Repair repair = Repair.of(new Change.Kill(1).applyTo(best.tree()), Catalogue.CIP, 1);
    Document saved = DocumentJson.parse(DocumentJson.format(Document.of(best)));
    return own.tree().energy() + " " + saved.tree().energy() + " " + repair.result().tree().energy()
        + " " + Inputs.open("u20.00").network().size();
  }
}
