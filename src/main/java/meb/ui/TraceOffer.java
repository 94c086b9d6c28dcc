package meb.ui;

import java.nio.file.Path;
import java.util.Optional;
import meb.lab.movement.Trace;
import meb.model.InputException;
import meb.model.Network;
import meb.text.Figures;
import meb.ui.explore.Notice;
import meb.ui.state.BackgroundJobs;
import meb.ui.tools.ScenarioTool;
import meb.ui.tools.ToolKind;
import meb.ui.tools.view.ToolContext;

/** Offers, in the notice above the network, to play the movements of a file that was opened. */
final class TraceOffer {
  private final ToolContext context;
  private final BackgroundJobs reader = new BackgroundJobs("meb-trace");

  TraceOffer(ToolContext context) {
    this.context = context;
  }

  /** For a network that has just been read from this file. */
  void lookInto(Path file, Network network) {
    reader.run(
        () -> Trace.belongingTo(file, network),
        trace ->
            trace
                .filter(any -> network.equals(context.model().opened().get().network()))
                .ifPresent(
                    found ->
                        offer(
                            found,
                            found.equals(file)
                                ? "The file also says how the nodes move."
                                : "positions.dat moves these motes.",
                            context.model().notice().get())),
        problem -> {});
  }

  /** Returns whether the file holds only movements, which are then offered for the open network. */
  boolean takes(Path file) {
    boolean onlyMovement = Trace.isOnlyMovement(file);
    if (onlyMovement) {
      offer(
          file,
          Figures.shortened(String.valueOf(file.getFileName()), 40)
              + " holds no network, but movements for the open one.",
          Optional.empty());
    }
    return onlyMovement;
  }

  private void offer(Path file, String text, Optional<Notice> earlier) {
    context
        .model()
        .notice()
        .set(
            Optional.of(
                new Notice(
                    earlier
                        .filter(notice -> notice.readAgain().isPresent())
                        .map(notice -> notice.text() + " " + text)
                        .orElse(text),
                    earlier.flatMap(Notice::readAgain),
                    Optional.of(() -> play(file)))));
  }

  private void play(Path file) {
    ScenarioTool tool = (ScenarioTool) context.toolbox().tool(ToolKind.SCENARIO);
    try {
      if (tool.wouldLoseScenario()) {
        context
            .model()
            .status()
            .warn("The trace would replace your recorded scenario. Save that first.");
      } else {
        tool.play(file);
        context.model().notice().set(Optional.empty());
      }
      context.toolbox().open(ToolKind.SCENARIO);
    } catch (InputException problem) {
      context.dialogs().refuse("These movements cannot be played", problem);
    }
  }
}
