package meb.ui.compare;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import meb.io.Document;
import meb.io.Inputs;
import meb.io.SolutionFile;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.InputException;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Result;
import meb.solve.Settings;
import meb.solve.Setup;
import meb.solve.catalogue.Catalogue;
import meb.study.NetworkDifference;
import meb.text.Figures;

/**
 * What a pane holds: an algorithm's run or, for as long as the network is that tree's, a given
 * tree.
 *
 * @param ownSetup the pane's seed and parameters; without them it has those of Explore
 */
public record Contender(Algorithm algorithm, Optional<Setup> ownSetup, Optional<GivenTree> given) {
  /** A tree from elsewhere, with a few words on it. */
  public record GivenTree(String title, Document document, String note) {
    private static final int LONGEST_TITLE = 28;

    public GivenTree {
      title = Figures.shortened(title, LONGEST_TITLE);
    }

    static GivenTree of(String title, Document document) {
      String origin = document.result().setup().algorithm();
      return new GivenTree(
          title,
          document,
          "by "
              + Catalogue.find(origin)
                  .map(Algorithm::label)
                  .orElse(Figures.shortened(origin, LONGEST_TITLE)));
    }

    /** A document of another network is refused, with the difference. */
    static GivenTree ofDocument(Path file, Network network) {
      if (!(Inputs.read(file) instanceof Document saved)) {
        throw new InputException(file.getFileName() + " is a network without a tree");
      }
      BroadcastTree tree = NetworkDifference.transfer(saved.tree(), network);
      return of(
          String.valueOf(file.getFileName()),
          tree.equals(saved.tree())
              ? saved
              : Document.of(Result.of(tree, saved.result().setup().algorithm())));
    }

    static GivenTree ofSolution(Path file, Network network) {
      SolutionFile.Solution solution = SolutionFile.read(file, network, Optional.empty());
      return new GivenTree(
          String.valueOf(file.getFileName()),
          Document.of(solution.asResult()),
          Energies.lower(solution.tree().energy(), solution.energy())
              ? "its powers spend " + Figures.energy(solution.energy())
              : "a solution file");
    }
  }

  static Contender of(Algorithm algorithm) {
    return new Contender(algorithm, Optional.empty(), Optional.empty());
  }

  Contender running(Algorithm other) {
    return new Contender(other, ownSetup, Optional.empty());
  }

  Contender with(Setup setup) {
    return new Contender(algorithm, Optional.of(setup), given);
  }

  Contender holding(GivenTree tree) {
    return new Contender(algorithm, ownSetup, Optional.of(tree));
  }

  /** For its button. */
  public String name() {
    return given.map(GivenTree::title).orElse(algorithm.label());
  }

  /** With what tells it from another pane of the same algorithm: "PSO, seed 2, inertia 0.5". */
  public String label() {
    if (given.isPresent() || ownSetup.isEmpty()) {
      return name();
    }
    Settings settings = ownSetup.get().settings();
    return algorithm.parameters().stream()
        .filter(parameter -> settings.get(parameter) != parameter.defaultValue())
        .map(parameter -> ", " + parameter.name() + " " + Figures.plain(settings.get(parameter)))
        .collect(Collectors.joining("", name() + ", seed " + ownSetup.get().seed(), ""));
  }
}
