package meb.ui.state;

import java.util.List;
import java.util.Optional;
import meb.draw.Emphasis;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.solve.Repair;

/** Shows a finished repair again, slowly: first the damage, then one link after another. */
public final class RepairPlayback {
  private static final double DAMAGE_SECONDS = 0.9;
  private static final double LINK_SECONDS = 0.55;
  private static final double MOST_SECONDS = 7;

  /** The share of a link's time in which it grows; for the rest it stands complete. */
  private static final double GROWTH = 0.75;

  private final Repair repair;
  private final double startedAt;
  private final double damageSeconds;
  private final double linkSeconds;
  private BroadcastTree tree;
  private int linksMade;

  public RepairPlayback(Repair repair, boolean anythingCutOff, double now) {
    this.repair = repair;
    startedAt = now;
    damageSeconds = repair.links().isEmpty() ? 0 : anythingCutOff ? DAMAGE_SECONDS : 0.2;
    linkSeconds = Math.min(LINK_SECONDS, MOST_SECONDS / Math.max(1, repair.links().size()));
    tree = repair.damaged();
  }

  public boolean isOver(double now) {
    return progress(now) >= repair.links().size();
  }

  public ShownTree display(double now) {
    double progress = progress(now);
    int made = (int) Math.max(0, Math.min(repair.links().size(), progress));
    if (made != linksMade) {
      linksMade = made;
      tree = repair.after(made);
    }
    List<Link> links = repair.links();
    Optional<Emphasis.Growing> growing =
        progress > 0 && made < links.size()
            ? Optional.of(
                new Emphasis.Growing(links.get(made), Math.min(1, (progress - made) / GROWTH)))
            : Optional.empty();
    return new ShownTree(
        tree, new Emphasis("New link", links.subList(0, made), growing, List.of()), true);
  }

  /** In links; negative while the damage is on show. */
  private double progress(double now) {
    return (now - startedAt - damageSeconds) / linkSeconds;
  }
}
