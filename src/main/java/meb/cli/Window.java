package meb.cli;

import java.util.Optional;
import meb.io.Content;
import meb.io.format.Reading;

/** How the commands reach the window without depending on JavaFX. */
public interface Window {
  /** A hint that {@link #show} will probably follow, so that slow preparations can start. */
  default void prepare() {}

  /**
   * Shows a network, and returns when the window has closed.
   *
   * @param name the file or name that the user asked for
   * @param content what it holds; empty for one of the paper's networks, which are not at hand, and
   *     for a table whose columns the user has to choose
   * @return why no window could be opened and how to mend that, if so
   */
  Optional<String> show(String name, Reading reading, Optional<Content> content);
}
