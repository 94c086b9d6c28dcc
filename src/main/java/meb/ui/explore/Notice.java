package meb.ui.explore;

import java.util.Optional;

/**
 * How the open file was read.
 *
 * @param readAgain the way to read it otherwise, if there is one
 * @param playMovements the way to play the movements that it holds, if it does
 */
public record Notice(String text, Optional<Runnable> readAgain, Optional<Runnable> playMovements) {
  public Notice(String text, Optional<Runnable> readAgain) {
    this(text, readAgain, Optional.empty());
  }
}
