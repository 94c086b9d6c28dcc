package meb.ui.tools;

import javafx.scene.Node;
import meb.ui.controls.Scrubber;

/**
 * Something of a known length that a tool plays: a packet's hops, a scenario's steps, a life's
 * rounds.
 */
public final class Playback {
  private final String noun;
  private final Scrubber scrubber = new Scrubber("reel", this::seek, this::step);
  private long end;
  private double perSecond;
  private double position;
  private double pulsedAt;
  private boolean playing;

  Playback(String noun) {
    this.noun = noun;
  }

  Node root() {
    return scrubber.root();
  }

  /** Keeps its place as far as the new length allows. */
  void setLength(long steps, double seconds) {
    end = steps;
    perSecond = (double) steps / seconds;
    position = Math.min(position, (double) end);
  }

  double position() {
    return position;
  }

  boolean isPlaying() {
    return playing;
  }

  void seek(long step) {
    position = (double) Math.max(0, Math.min(end, step));
    pause();
  }

  /** A long reel moves by a hundredth. */
  void step(int direction) {
    seek((long) position + direction * (end > 500 ? end / 100 : 1));
  }

  void pause() {
    playing = false;
  }

  void toggle() {
    playing = !playing && end > 0;
    position = playing && position >= (double) end ? 0 : position;
  }

  void pulse(double now) {
    if (playing) {
      position = Math.min((double) end, position + perSecond * Math.min(0.1, now - pulsedAt));
      playing = position < (double) end;
    }
    pulsedAt = now;
    scrubber.show(position, end, noun);
  }
}
