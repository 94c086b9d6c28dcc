package meb.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/**
 * Loads the classes that the window is about to need, beside the FX thread, which would else spend
 * a third of the start on that. docs/install.md says how to renew their list.
 */
final class ClassPreloader {
  private static final String LIST = "start-classes.txt";

  /** The classes before this one start Java and JavaFX, and other threads are loading them. */
  private static final String FIRST = "meb/draw/Typeface";

  private ClassPreloader() {}

  static void start() {
    Thread thread = new Thread(ClassPreloader::loadAll, "meb-classes");
    thread.setDaemon(true);
    thread.start();
  }

  private static void loadAll() {
    try (InputStream list = ClassPreloader.class.getResourceAsStream(LIST)) {
      new String(Objects.requireNonNull(list, LIST).readAllBytes(), UTF_8)
          .lines()
          .dropWhile(name -> !name.equals(FIRST))
          .forEach(name -> load(name.replace('/', '.')));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void load(String name) {
    try {
      // Asking for members verifies the class. It is initialised only by the thread that uses it.
      var unused =
          Class.forName(name, false, ClassPreloader.class.getClassLoader()).getConstructors();
    } catch (ClassNotFoundException | LinkageError absent) {
      // The list is from one system and one version of Java, and may be out of date.
    }
  }
}
