package meb.ui;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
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
  private volatile Optional<Document> unsaved = Optional.empty();
  private boolean warned;

  Autosave(Path folder, ExploreModel model, SaveActions saving, Dialogs dialogs) {
    this.model = model;
    this.saving = saving;
    this.dialogs = dialogs;
    copy = new RecoveryCopy(folder);
    model.history().current().subscribe((before, now) -> changed());
    saving.stored().subscribe((before, now) -> changed());
    delay.setOnFinished(event -> writer.run(this::write, file -> warned = false, this::warnOnce));
    Runtime.getRuntime().addShutdownHook(lastCopy);
  }

  private void changed() {
    Document document = model.document();
    unsaved =
        saving.stored().get().equals(Optional.of(document))
            ? Optional.empty()
            : Optional.of(document.withNextRun(model.runOptions().setup()));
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
    unsaved.ifPresentOrElse(copy::keep, copy::discard);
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
                        () -> (Document) Inputs.read(left.file()),
                        document -> offer(left, document),
                        problem -> left.close())),
        this::warnOnce);
  }

  private void offer(RecoveryCopy left, Document document) {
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
    boolean restored = answer.equals(restore) && saving.restore(document);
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
