package meb.teach.lesson;

import static meb.teach.task.Sums.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import meb.draw.ColourRole;
import meb.draw.Emphasis;
import meb.draw.Mark;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.InputException;
import meb.teach.task.SumTable;
import meb.teach.task.Sums;
import meb.teach.task.TreeGroup;

/** Branch and bound on paper, a scene for each group that is split, dropped or found whole. */
final class ProofWalk {
  /** More would not fit beside the network. */
  private static final int MOST_GROUPS = 40;

  private final BroadcastTree known;
  private final List<SumTable> tables;
  private final List<Scene> scenes = new ArrayList<>();
  private final Map<TreeGroup, GroupDiagram.State> states = new HashMap<>();
  private final TreeGroup all;
  private BroadcastTree best;

  ProofWalk(BroadcastTree known, List<SumTable> tables) {
    if (!known.spans()) {
      throw new InputException("a proof starts from a tree that reaches everyone");
    }
    this.known = known;
    this.tables = tables;
    best = known;
    all = TreeGroup.all(known.network());
  }

  List<Scene> scenes() {
    states.put(all, GroupDiagram.State.OPEN);
    show(all, known, Emphasis.NONE, "The tree to beat needs " + new Sums(known).energySum() + ".");
    visit(all);
    show(
        all,
        best,
        new Emphasis("Best tree", best.links()),
        "No group is left open. Each tree lay in one of them, so none needs less than %s: this one is proved optimal."
            .formatted(number(best.energy())));
    return scenes;
  }

  private void visit(TreeGroup group) {
    String start = group.fullName() + ". " + group.boundSentence() + " ";
    if (!Energies.lower(group.bound(), best.energy())) {
      states.put(group, GroupDiagram.State.DROPPED);
      show(
          group,
          start
              + "No tree in here needs less, and we have one of %s. Drop the group."
                  .formatted(number(best.energy())));
    } else if (group.tree().spans()) {
      String verdict =
          "That beats %s, and is the new tree to beat.".formatted(number(best.energy()));
      best = group.tree();
      states.replaceAll(
          (other, state) -> state == GroupDiagram.State.BEST ? GroupDiagram.State.DROPPED : state);
      states.put(group, GroupDiagram.State.BEST);
      show(group, start + verdict);
    } else {
      List<TreeGroup> parts = group.split();
      states.put(group, GroupDiagram.State.SPLIT);
      parts.forEach(part -> states.put(part, GroupDiagram.State.OPEN));
      if (states.size() > MOST_GROUPS) {
        throw new InputException(
            "this proof has over " + MOST_GROUPS + " groups; take fewer nodes");
      }
      String node = new Sums(known).id(group.nextNode().orElseThrow());
      boolean mayBeSilent = parts.stream().anyMatch(part -> part.paid() == group.paid());
      show(
          group,
          start
              + "That is below %s, so a better tree may be in here."
                  .formatted(number(best.energy())),
          "Split it by what %s pays: a group for each ring that reaches someone new".formatted(node)
              + (mayBeSilent
                  ? ", and one in which it is silent."
                  : ". It cannot be silent, since nobody else is left to pass the packet on."));
      parts.stream().sorted(Comparator.comparingDouble(TreeGroup::bound)).forEach(this::visit);
    }
  }

  private void show(TreeGroup group, String... sentences) {
    Sums sums = new Sums(group.tree());
    show(
        group,
        group.tree(),
        Scene.marked(
            group.tree(),
            group.dearestWayIn().stream()
                .<Mark>map(
                    link ->
                        new Mark.Offer(
                            link, ColourRole.VIOLET, "at least " + number(sums.cost(link))))
                .toList()),
        sentences);
  }

  private void show(TreeGroup group, BroadcastTree tree, Emphasis emphasis, String... sentences) {
    scenes.add(
        new Scene(
            tree,
            emphasis,
            tables,
            Optional.of(new GroupDiagram(box(all, group), best.energy())),
            List.of(sentences)));
  }

  private GroupDiagram.Box box(TreeGroup group, TreeGroup current) {
    GroupDiagram.State state = Objects.requireNonNull(states.get(group));
    return new GroupDiagram.Box(
        group.name(),
        group.bound(),
        state,
        group.equals(current),
        state == GroupDiagram.State.SPLIT
            ? group.split().stream().map(part -> box(part, current)).toList()
            : List.of());
  }
}
