package meb;

import meb.cli.Commands;
import meb.ui.Launcher;

/** Starts MEB Explorer. It must not extend Application, or {@code java -jar} would refuse it. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // Java 2D only ever draws into files, and must not look for a display.
    System.setProperty("java.awt.headless", "true");
    AsciiLocale.endWithTheFirstProcess();
    if (AsciiLocale.isActive()) {
      AsciiLocale.printAsUtf8();
      // In the window any file may be chosen later.
      if (AsciiLocale.garbles(args) || opensWindow(args)) {
        AsciiLocale.restartInUtf8().ifPresent(System::exit);
      }
    }
    System.exit(Commands.run(args, new Launcher()));
  }

  private static boolean opensWindow(String[] args) {
    return System.getenv("DISPLAY") != null && (args.length == 0 || !Commands.isCommand(args[0]));
  }
}
