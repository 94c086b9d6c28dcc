package meb;

import meb.cli.Commands;
import meb.ui.Launcher;

/** Starts MEB Explorer. It must not extend Application, or {@code java -jar} would refuse it. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // Java 2D only ever draws into files, and must not look for a display.
    System.setProperty("java.awt.headless", "true");
    System.exit(Commands.run(args, new Launcher()));
  }
}
