package meb.ui.explore;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import meb.edit.Renumbering;
import meb.model.Network;

/** The nodes that the user has picked, on the canvas or in the table. They outlast an edit. */
public final class Selection {
  private final ObjectProperty<Set<Integer>> nodes = new SimpleObjectProperty<>(Set.of());
  private final List<Consumer<Integer>> seekers = new ArrayList<>();

  public ReadOnlyObjectProperty<Set<Integer>> nodes() {
    return nodes;
  }

  /** The node, if it is the only one. */
  public Optional<Integer> single() {
    return nodes.get().size() == 1 ? nodes.get().stream().findFirst() : Optional.empty();
  }

  public void set(Collection<Integer> picked) {
    // Not Set.copyOf, whose probing crawls among consecutive numbers.
    nodes.set(Collections.unmodifiableSet(new TreeSet<>(picked)));
  }

  public void clear() {
    set(List.of());
  }

  /** Adds the nodes or, if they are all in it, takes them out. */
  public void toggle(List<Integer> picked) {
    Set<Integer> changed = new HashSet<>(nodes.get());
    if (!changed.addAll(picked)) {
      picked.forEach(changed::remove);
    }
    set(changed);
  }

  /** Selects the node, and has the view go there. */
  public void goTo(int node) {
    set(List.of(node));
    seekers.forEach(seeker -> seeker.accept(node));
  }

  public void onGoTo(Consumer<Integer> seeker) {
    seekers.add(seeker);
  }

  /**
   * The same nodes on a network that a tool shows in place of the document's; none on an exercise.
   */
  public Set<Integer> on(Network shown, Network own) {
    return shown.equals(own)
        ? nodes.get()
        : nodes.get().stream()
            .filter(
                node ->
                    shown.name().equals(own.name())
                        && node < shown.size()
                        && shown.node(node).id().equals(own.node(node).id()))
            .collect(Collectors.toSet());
  }

  void follow(Network before, Network after) {
    if (!nodes.get().isEmpty() && !before.equals(after)) {
      set(new Renumbering(before, after).ofNodes(nodes.get()));
    }
  }
}
