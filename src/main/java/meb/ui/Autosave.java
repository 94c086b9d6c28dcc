package meb.ui;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.util.Duration;
import meb.io.Document;
import meb.io.Inputs;
import meb.io.user.RecoveryCopy;
import meb.model.InputException;
import meb.text.Figures;
import meb.ui.controls.Dialogs;
import meb.ui.explore.ExploreModel;
import meb.ui.state.BackgroundJobs;
import meb.ui.tools.Work;
import meb.ui.tools.Workspace;
import meb.ui.tools.view.ToolContext;

/** Keeps a copy of unsaved work on the side, and offers one that a crash has left. */
final class Autosave {
  /** A large network is copied less often, since that takes longer. */
  private static final double NODES_PER_SECOND_OF_DELAY = 2_000;

  private final ExploreModel model;
  private final SaveActions saving;
  private final Dialogs dialogs;
  private final RecoveryCopy copy;
  private final BackgroundJobs writer = new BackgroundJobs("meb-copy");
  private final PauseTransition delay = new PauseTransition();
  private final Thread lastCopy = new Thread(this::writeQuietly, "meb-last-copy");
  private volatile Optional<Work> unsaved = Optional.empty();
  private boolean warned;

  private record Abandoned(Document document, Optional<Workspace> workspace) {}

  Autosave(Path folder, ToolContext context, SaveActions saving) {
    model = context.model();
    this.saving = saving;
    dialogs = context.dialogs();
    copy = new RecoveryCopy(folder);
    Stream.of(model.history().current(), context.toolbox().workspace(), saving.unsaved())
        .forEach(input -> input.addListener((any, before, now) -> changed()));
    delay.setOnFinished(event -> writer.run(this::write, file -> warned = false, this::warnOnce));
    Runtime.getRuntime().addShutdownHook(lastCopy);
  }

  private void changed() {
    Document document = model.document();
    unsaved = saving.unsaved().get() ? Optional.of(saving.work()) : Optional.empty();
    if (delay.getStatus() != Animation.Status.RUNNING) {
      delay.setDuration(
          Duration.seconds(
              Math.max(
                  model.player().playing().get() ? 3 : 0.3,
                  document.network().size() / NODES_PER_SECOND_OF_DELAY)));
      delay.playFromStart();
    }
  }

  private synchronized Path write() {
    unsaved.map(Work::json).ifPresentOrElse(copy::keep, copy::discard);
    return copy.file();
  }

  private void writeQuietly() {
    try {
      write();
    } catch (InputException problem) {
      System.err.println("meb: " + problem.getMessage());
    }
  }

  private void warnOnce(InputException problem) {
    if (!warned && unsaved.isPresent()) {
      warned = true;
      model.status().warn("No safety copy can be kept, so save often. " + problem.getMessage());
    }
  }

  void offerAbandoned() {
    writer.run(
        copy::claimAbandoned,
        found ->
            found.ifPresent(
                left ->
                    writer.run(
                        () -> read(left.file()),
                        work -> offer(left, work),
                        problem -> left.close())),
        this::warnOnce);
  }

  private static Abandoned read(Path file) {
    Document document = (Document) Inputs.read(file);
    return new Abandoned(document, Work.workspaceIn(Inputs.text(file), document));
  }

  private void offer(RecoveryCopy left, Abandoned work) {
    Document document = work.document;
    ButtonType restore = new ButtonType("Restore", ButtonData.OK_DONE);
    ButtonType discard = new ButtonType("Discard", ButtonData.OTHER);
    String when =
        DateTimeFormatter.ofPattern("d MMMM, HH:mm", Locale.ENGLISH)
            .format(
                Instant.ofEpochMilli(left.file().toFile().lastModified())
                    .atZone(ZoneId.systemDefault()));
    ButtonType answer =
        dialogs.ask(
            "Restore your work on " + Figures.shortened(document.network().name(), 40) + "?",
            "MEB Explorer ended before it was saved. A copy from %s has %s, and a tree of energy %s."
                .formatted(
                    when,
                    Figures.count(document.network().livingCount(), "living node"),
                    Figures.energy(document.tree().energy())),
            restore,
            discard,
            new ButtonType("Ask next time", ButtonData.CANCEL_CLOSE));
    boolean restored = answer.equals(restore) && saving.restore(document, work.workspace);
    writer.run(
        () -> {
          try (left) {
            // The old copy goes only once this window has its own.
            Path own = write();
            if (restored || answer.equals(discard)) {
              left.discard();
            }
            return own;
          }
        },
        file -> {
          if (answer.equals(discard)) {
            offerAbandoned();
          }
        },
        this::warnOnce);
  }

  /** The window closes in good order. */
  void close() {
    delay.stop();
    unsaved = Optional.empty();
    writeQuietly();
    try {
      Runtime.getRuntime().removeShutdownHook(lastCopy);
    } catch (IllegalStateException alreadyExiting) {
      // The hook has nothing left to write.
    }
  }
}
