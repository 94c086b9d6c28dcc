package meb.ui.explore;

import static meb.testing.Trees.assertSpansAtStatedEnergy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import meb.edit.Edit;
import meb.io.Document;
import meb.io.DocumentJson;
import meb.model.InputException;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import meb.testing.Generators;
import meb.testing.Generators.AnyChange;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** Any sequence of edits, undos and redos, on any mix of variants. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
@StatisticsReport(onFailureOnly = true)
class HistoryPropertiesTest {
  enum Gesture {
    EDIT,
    UNDO,
    REDO
  }

  /** Only an edit uses the changes and the repair, which goes by its name. */
  record Action(Gesture gesture, List<AnyChange> changes, String repair) {}

  @Provide
  Arbitrary<Network> networks() {
    return Generators.networks(14);
  }

  @Provide
  Arbitrary<List<Action>> actions() {
    return Combinators.combine(
            Arbitraries.of(Gesture.class),
            Generators.changes().list().ofMinSize(1).ofMaxSize(3),
            Arbitraries.of(Catalogue.repairs()).map(Algorithm::name))
        .as(Action::new)
        .list()
        .ofMaxSize(30);
  }

  /** A plain list with a cursor says which document the history has to show. */
  @Property(tries = 300, seed = "1")
  void theDocumentIsAlwaysValidAndTheExpectedOne(
      @ForAll("networks") Network network, @ForAll("actions") List<Action> actions) {
    List<Document> expected = new ArrayList<>(List.of(solved(network)));
    int cursor = 0;
    History history = new History(expected.get(0));
    for (Action action : actions) {
      cursor =
          switch (action.gesture()) {
            case EDIT -> edit(history, action, expected, cursor);
            case UNDO -> {
              history.undo();
              yield Math.max(0, cursor - 1);
            }
            case REDO -> {
              history.redo();
              yield Math.min(expected.size() - 1, cursor + 1);
            }
          };
      assertThat(history.current().get()).isEqualTo(expected.get(cursor));
      assertThat(history.undoable().get().isEmpty()).isEqualTo(cursor == 0);
      assertThat(history.redoable().get().isEmpty()).isEqualTo(cursor == expected.size() - 1);
      assertSpansAtStatedEnergy(history.current().get().tree());
    }
  }

  @Property(tries = 120, seed = "2")
  void savingAndOpeningGivesTheDocumentBack(
      @ForAll("networks") Network network, @ForAll("actions") List<Action> actions) {
    Document document = solved(network);
    for (Action action : actions) {
      document = attempt(document, action).map(Edit::after).orElse(document);
      assertThat(DocumentJson.parse(DocumentJson.format(document))).isEqualTo(document);
    }
  }

  private static Document solved(Network network) {
    return Document.of(Run.solve(Catalogue.BIP, network, 1, Budget.UNLIMITED));
  }

  private static int edit(History history, Action action, List<Document> expected, int cursor) {
    Optional<Edit> edit = attempt(history.current().get(), action);
    if (edit.isEmpty()) {
      return cursor;
    }
    history.push(edit.get().action(), edit.get().after());
    expected.subList(cursor + 1, expected.size()).clear();
    expected.add(edit.get().after());
    return cursor + 1;
  }

  /** Some edits are rightly refused, such as killing the source; most must not be. */
  private static Optional<Edit> attempt(Document document, Action action) {
    Optional<Edit> edit;
    try {
      edit =
          Optional.of(
              Edit.apply(
                  document,
                  action.changes().stream().map(each -> each.on(document.network())).toList(),
                  Catalogue.named(action.repair()),
                  document.lastEventSeconds() + 0.1));
    } catch (InputException refused) {
      edit = Optional.empty();
    }
    Statistics.label("made").collect(edit.isPresent());
    Statistics.label("made").coverage(made -> made.check(true).percentage(share -> share > 60));
    return edit;
  }
}
