package meb.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Times the launch of this build's jar, of the Debian package if installed, and of another jar,
 * turn by turn. It needs {@code xprop}, and an X display with a window manager, a plain background
 * and no other window.
 */
final class LaunchBenchmark implements AutoCloseable {
  private static final int TURNS = 11;
  private static final Path INSTALLED = Path.of("/usr/bin/meb");
  private static final Path USER = Path.of("target", "launch-user").toAbsolutePath();

  /** A row of pixels through a network has more colours than one through an empty frame. */
  private static final int COLOURS_OF_A_NETWORK = 12;

  private final Robot screen = new Robot();
  private final Process spy =
      new ProcessBuilder("xprop", "-root", "-spy", "_NET_CLIENT_LIST").start();

  /** A line whenever the window manager's list of windows changes. */
  private final BufferedReader windows = spy.inputReader(UTF_8);

  /** In seconds: until the window is listed, until its network is drawn, and of processor time. */
  private record Launch(double listed, double drawn, double processor) {}

  private LaunchBenchmark() throws AWTException, IOException {
    String atFirst = windows.readLine();
    if (atFirst == null || !atFirst.contains("window id") || atFirst.contains("0x")) {
      close();
      throw new IllegalStateException("The display needs a window manager, and no other window");
    }
  }

  static void run(Path other) throws AWTException, IOException {
    // Else both would show the welcome of a very first start.
    Files.writeString(
        Files.createDirectories(USER.resolve("meb-explorer")).resolve("preferences.json"),
        """
        {"dark": false, "width": 1280, "height": 720, "maximised": true,
         "recentFiles": [], "lessons": []}
        """);
    List<Launch> jar = new ArrayList<>();
    List<Launch> installed = new ArrayList<>();
    List<Launch> theirs = new ArrayList<>();
    try (LaunchBenchmark display = new LaunchBenchmark()) {
      for (int turn = 0; turn < TURNS; turn++) {
        jar.add(display.launch(SideBySide.JAVA, "-jar", SideBySide.OURS.toString()));
        if (Files.exists(INSTALLED)) {
          installed.add(display.launch(INSTALLED.toString()));
        }
        theirs.add(display.launch(SideBySide.JAVA, "-jar", other.toString()));
      }
    }
    compare(SideBySide.OURS, jar, other, theirs);
    if (!installed.isEmpty()) {
      compare(INSTALLED, installed, other, theirs);
    }
  }

  private static void compare(Path program, List<Launch> ours, Path other, List<Launch> theirs) {
    System.out.printf("Medians of %d launches: %s, %s, and the ratio%n", TURNS, program, other);
    print("the window is listed", Launch::listed, ours, theirs);
    print("the network is drawn", Launch::drawn, ours, theirs);
    print("processor time", Launch::processor, ours, theirs);
  }

  private static void print(
      String name, ToDoubleFunction<Launch> seconds, List<Launch> ours, List<Launch> theirs) {
    double our = Trials.median(ours.stream().map(seconds::applyAsDouble).toList());
    double their = Trials.median(theirs.stream().map(seconds::applyAsDouble).toList());
    System.out.printf("%-22s %.2f s, %.2f s, %.2f%n", name, our, their, our / their);
  }

  private Launch launch(String... command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("XDG_CONFIG_HOME", USER.toString());
    // As on a desktop. Under the C locale the program would start itself again.
    builder.environment().put("LC_ALL", "C.UTF-8");
    long started = System.nanoTime();
    Process program = builder.inheritIO().start();
    Launch launch;
    try {
      await(program, () -> windows.ready() && windows.readLine().contains("0x"));
      double listed = (System.nanoTime() - started) / 1e9;
      await(program, this::showsANetwork);
      launch =
          new Launch(
              listed,
              (System.nanoTime() - started) / 1e9,
              program.info().totalCpuDuration().orElseThrow().toMillis() / 1e3);
    } finally {
      program.destroyForcibly().onExit().join();
    }
    await(spy, () -> windows.ready() && !windows.readLine().contains("0x"));
    await(spy, () -> !showsANetwork());
    return launch;
  }

  private interface Condition {
    boolean holds() throws IOException;
  }

  private void await(Process needed, Condition condition) throws IOException {
    for (int polls = 0; !condition.holds(); polls++) {
      if (!needed.isAlive() || polls > 6_000) {
        throw new IllegalStateException("The window did not come or go as expected");
      }
      screen.delay(10);
    }
  }

  private boolean showsANetwork() {
    Rectangle whole = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
    Rectangle row = new Rectangle(whole.width / 10, whole.height / 2, whole.width / 2, 1);
    int[] pixels = screen.createScreenCapture(row).getRGB(0, 0, row.width, 1, null, 0, row.width);
    return Arrays.stream(pixels).distinct().count() >= COLOURS_OF_A_NETWORK;
  }

  @Override
  public void close() {
    spy.destroy();
  }
}
