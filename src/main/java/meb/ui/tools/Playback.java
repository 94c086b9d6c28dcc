package meb.ui.tools;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/**
 * Something of a known length that a tool plays: a packet's hops, a scenario's steps, a life's
 * rounds.
 */
public final class Playback {
  private final String noun;
  private final Runnable onMove;
  private final BooleanProperty playing = new SimpleBooleanProperty();
  private boolean drawnUnderWay;
  private long end;
  private double perSecond;
  private double position;
  private double pulsedAt;

  Playback(String noun, Runnable onMove) {
    this.noun = noun;
    this.onMove = onMove;
  }

  /** What one step is called. */
  public String noun() {
    return noun;
  }

  public long end() {
    return end;
  }

  public double position() {
    return position;
  }

  /** The position or, where a step is drawn while it is under way, the end of that step. */
  public double shownPosition() {
    return drawnUnderWay ? Math.ceil(position) : position;
  }

  /** For steps that are drawn as they happen, as a wave is: the first counts from its start. */
  Playback drawnUnderWay() {
    drawnUnderWay = true;
    return this;
  }

  ReadOnlyBooleanProperty playing() {
    return playing;
  }

  /** Keeps its place as far as the new length allows. */
  void setLength(long steps, double seconds) {
    end = steps;
    perSecond = (double) steps / seconds;
    moveTo(position);
  }

  public void seek(long step) {
    pause();
    moveTo((double) step);
  }

  /** A long playback moves by a hundredth. */
  public void step(int direction) {
    seek((long) position + direction * (end > 500 ? end / 100 : 1));
  }

  void pause() {
    playing.set(false);
  }

  void toggle() {
    playing.set(!playing.get() && end > 0);
    if (playing.get() && position >= (double) end) {
      moveTo(0);
    }
  }

  void animate(double now) {
    if (playing.get()) {
      moveTo(position + perSecond * Math.min(0.1, now - pulsedAt));
      playing.set(position < (double) end);
    }
    pulsedAt = now;
  }

  private void moveTo(double place) {
    position = Math.max(0, Math.min((double) end, place));
    onMove.run();
  }
}
