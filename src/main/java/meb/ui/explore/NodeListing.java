package meb.ui.explore;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.report.Table;
import meb.study.NodeColumn;
import meb.study.NodeFigures;
import meb.text.Figures;
import meb.ui.state.BackgroundJobs;
import org.jspecify.annotations.Nullable;

/** The rows of the table of nodes. They are sorted off the FX thread, and follow the canvas. */
public final class NodeListing {
  private final Selection selection;
  private final BooleanProperty open = new SimpleBooleanProperty();
  private final BooleanProperty transmittersOnly = new SimpleBooleanProperty();
  private final ObjectProperty<Rows> rows;
  private final StringProperty found = new SimpleStringProperty("");
  private final BackgroundJobs worker = new BackgroundJobs("meb-table");
  private final ExploreModel model;
  private Optional<Order> order = Optional.empty();
  private @Nullable Request requested;
  private AtomicBoolean outdated = new AtomicBoolean();
  private boolean working;

  /** The nodes in the order of their rows. */
  public record Rows(NodeFigures figures, List<Integer> nodes) {}

  /** What the rows are sorted by. */
  public record Order(NodeColumn column, boolean ascending) {}

  private record Request(
      BroadcastTree tree, boolean blank, boolean transmittersOnly, Optional<Order> order) {
    Rows rows(NodeFigures known) {
      NodeFigures figures = known.tree().equals(tree) ? known : new NodeFigures(tree);
      List<Integer> nodes =
          IntStream.range(0, blank ? 0 : tree.network().size())
              .filter(node -> !transmittersOnly || tree.transmits(node))
              .boxed()
              .toList();
      return new Rows(
          figures, order.map(by -> figures.sorted(nodes, by.column, by.ascending)).orElse(nodes));
    }
  }

  public NodeListing(ExploreModel model) {
    this.model = model;
    selection = model.selection();
    rows =
        new SimpleObjectProperty<>(new Rows(new NodeFigures(model.document().tree()), List.of()));
  }

  public BooleanProperty open() {
    return open;
  }

  public BooleanProperty transmittersOnly() {
    return transmittersOnly;
  }

  public ReadOnlyObjectProperty<Rows> rows() {
    return rows;
  }

  public void sortBy(Optional<Order> newOrder) {
    order = newOrder;
  }

  /** In Draw, all that can be typed has a column. */
  public List<NodeColumn> columns() {
    Network network = rows.get().figures.tree().network();
    return Stream.of(NodeColumn.values())
        .filter(
            column ->
                column.appliesTo(network)
                    || (model.drawMode().on().get() && column.field().isPresent()))
        .toList();
  }

  public Table table() {
    return rows.get().figures.table(rows.get().nodes, columns());
  }

  /** The selected rows if there are several, or else all. */
  public Table tableToCopy() {
    Set<Integer> selected = selection.nodes().get();
    return selected.size() < 2
        ? table()
        : rows.get()
            .figures
            .table(rows.get().nodes.stream().filter(selected::contains).toList(), columns());
  }

  /** Whether a row's number means the same node in the document. */
  public boolean listsDocument() {
    return rows.get().figures.tree().network().equals(model.document().network());
  }

  /** Once a frame. While one tree is being sorted, those that a run finds are skipped. */
  public void follow(BroadcastTree shown) {
    if (!open.get() || working) {
      return;
    }
    Request request = new Request(shown, model.drawMode().isBlank(), transmittersOnly.get(), order);
    if (!request.equals(requested)) {
      requested = request;
      working = true;
      outdated.set(true);
      NodeFigures known = rows.get().figures;
      worker.run(() -> request.rows(known), this::take, problem -> working = false);
    }
  }

  /**
   * In idle time the degrees are worked out, so that sorting and copying need not wait for them.
   */
  private void take(Rows sorted) {
    working = false;
    rows.set(sorted);
    AtomicBoolean stop = new AtomicBoolean();
    outdated = stop;
    worker.run(
        () ->
            sorted.nodes.stream()
                .takeWhile(node -> !stop.get())
                .mapToLong(sorted.figures::degree)
                .sum(),
        sum -> {},
        problem -> {});
  }

  /** Such as "2 of 11"; empty while nothing is looked for. */
  public ReadOnlyStringProperty found() {
    return found;
  }

  /** Goes to the best match of a part of an id or, with a direction of 1 or -1, to the next one. */
  public void find(String part, int direction) {
    List<Integer> matches = matches(model.document().network(), part.strip());
    if (matches.isEmpty()) {
      found.set(part.isBlank() ? "" : "No id has that in it");
      return;
    }
    int place =
        direction == 0
            ? 0
            : Math.floorMod(
                selection.single().map(matches::indexOf).orElse(-1) + direction, matches.size());
    int node = matches.get(place);
    if (!model.document().tree().transmits(node)) {
      transmittersOnly.set(false);
    }
    selection.goTo(node);
    found.set(
        Figures.whole(place + 1)
            + " of "
            + Figures.whole(matches.size())
            + (matches.size() > 1 ? "; ↓ for the next" : ""));
  }

  /** The very id first, then those that begin with the part, in whatever case. */
  private static List<Integer> matches(Network network, String part) {
    String wanted = part.toLowerCase(Locale.ROOT);
    List<String> ids =
        network.nodes().stream().map(node -> node.id().toLowerCase(Locale.ROOT)).toList();
    return IntStream.range(0, part.isEmpty() ? 0 : ids.size())
        .filter(node -> ids.get(node).contains(wanted))
        .boxed()
        .sorted(
            Comparator.<Integer, Boolean>comparing(node -> !network.node(node).id().equals(part))
                .thenComparing(node -> !ids.get(node).equals(wanted))
                .thenComparing(node -> !ids.get(node).startsWith(wanted)))
        .toList();
  }
}
