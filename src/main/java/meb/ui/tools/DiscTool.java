package meb.ui.tools;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.util.Subscription;
import meb.lab.SmallerDisc;
import meb.model.BroadcastTree;
import meb.solve.Result;
import meb.study.DiscStudy;
import meb.study.TreeDifference;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.Optimality;
import meb.ui.state.LiveRun;
import meb.ui.state.ShownTree;

/** Why this disc? It asks about the selected node, or else the one that pays most. */
public final class DiscTool extends StudyTool<DiscStudy> {
  private Subscription following = Subscription.EMPTY;

  private record Question(BroadcastTree tree, int node) {}

  DiscTool(ExploreModel model) {
    super(model);
  }

  @Override
  void open() {
    following =
        model
            .selection()
            .nodes()
            .subscribe((before, now) -> model.selection().single().ifPresent(any -> update()));
  }

  @Override
  void close() {
    following.unsubscribe();
    super.close();
  }

  @Override
  void update() {
    BroadcastTree tree = tree();
    int node =
        model
            .selection()
            .single()
            .filter(selected -> selected < network().size())
            .orElse(tree.busiest().orElse(network().source()));
    SmallerDisc solver =
        new SmallerDisc(
            LiveRun.patience(network()),
            LiveRun.patienceForProof(network()),
            model.runOptions().seed().get(),
            LiveRun.THREADS_FOR_PROOF);
    if (task.start(
        new Question(tree, node),
        "Searching, and then trying for a proof…",
        (soFar, cancelled) -> DiscStudy.of(tree, node, solver, soFar, cancelled))) {
      picked().set(0);
    }
  }

  public String verdict(DiscStudy study) {
    return study.verdict(
        study.tree().equals(tree())
            && Optimality.isOptimal(model.document().result(), model.references().known()));
  }

  public Optional<TreeDifference> difference() {
    return study().get().flatMap(study -> study.difference(picked().get()));
  }

  /** Makes the tree on show the document's. */
  public void keep() {
    study()
        .get()
        .flatMap(study -> study.alternative(picked().get()))
        .ifPresent(
            other ->
                model.adopt(
                    "Took the tree with a smaller disc", Result.of(other, "capped search")));
  }

  @Override
  public boolean clicked(List<Integer> nodes, Point2D place) {
    nodes.stream()
        .max(Comparator.comparingDouble(tree()::power))
        .ifPresent(node -> model.selection().set(List.of(node)));
    return true;
  }

  @Override
  public boolean step(int direction) {
    study()
        .get()
        .ifPresent(
            study ->
                picked()
                    .set(
                        Math.max(
                            0, Math.min(study.alternatives().size(), picked().get() + direction))));
    return true;
  }

  @Override
  public ShownTree display(ShownTree plain) {
    int row = picked().get();
    return study()
        .get()
        .filter(study -> study.tree().equals(plain.tree()))
        .map(
            study ->
                new ShownTree(
                    study.alternative(row).orElse(study.tree()), study.emphasis(row), false))
        .orElse(plain);
  }

  @Override
  public Optional<String> treeTitle() {
    return study().get().flatMap(study -> study.title(picked().get()));
  }
}
