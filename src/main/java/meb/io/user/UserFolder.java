package meb.io.user;

import java.nio.file.Path;
import java.util.Optional;

/** Where the program keeps what it remembers for a user. */
public final class UserFolder {
  private UserFolder() {}

  /** The platform's usual place. It may not exist yet. */
  public static Path locate() {
    Path home = Path.of(System.getProperty("user.home"));
    String system = System.getProperty("os.name", "");
    if (system.startsWith("Mac")) {
      return home.resolve("Library/Application Support/MEB Explorer");
    }
    return system.startsWith("Windows")
        ? named("APPDATA").orElse(home).resolve("MEB Explorer")
        : named("XDG_CONFIG_HOME").orElse(home.resolve(".config")).resolve("meb-explorer");
  }

  private static Optional<Path> named(String variable) {
    return Optional.ofNullable(System.getenv(variable)).map(Path::of).filter(Path::isAbsolute);
  }
}
