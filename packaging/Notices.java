import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Gathers our licence, and the licences and notices of every bundled jar, into one text. What a jar
 * leaves unsaid is in packaging/notices, in a file named as the jar's name starts. The build runs
 * this, and fails if a jar has neither.
 */
public final class Notices {
  private static final Path SUPPLEMENTS = Path.of("packaging/notices");
  private static final String LEGAL_FILE = "(?i)(.*[/-])?(licen[cs]e|notice)(\\.txt|\\.md)?";
  private static final String RULE = "\n" + "=".repeat(80) + "\n";

  /** A text, and the libraries that it applies to. */
  private record Notice(String text, Set<String> libraries) {}

  /** Takes the file to write and the class path. */
  public static void main(String[] args) throws IOException {
    Set<String> libraries = new TreeSet<>();
    Map<String, Notice> byWording = new LinkedHashMap<>();
    for (String entry : args[1].split(File.pathSeparator)) {
      if (entry.endsWith(".jar")) {
        Path jar = Path.of(entry);
        // In Maven's repository a jar lies in ARTIFACT/VERSION.
        String library =
            jar.getParent().getParent().getFileName() + " " + jar.getParent().getFileName();
        libraries.add(library);
        for (String text : textsOf(jar)) {
          byWording
              .computeIfAbsent(text.replaceAll("\\s", ""), key -> new Notice(text, new TreeSet<>()))
              .libraries()
              .add(library);
        }
      }
    }
    StringBuilder all = new StringBuilder("MEB Explorer: " + Files.readString(Path.of("LICENSE")));
    all.append("\nIt bundles these libraries, whose licences and notices follow.\n\n");
    libraries.forEach(library -> all.append("  ").append(library).append('\n'));
    for (Notice notice : byWording.values()) {
      all.append(RULE).append(String.join("\n", notice.libraries())).append(RULE);
      all.append('\n').append(notice.text().replace("\r", "").stripTrailing()).append('\n');
    }
    Path file = Path.of(args[0]);
    Files.createDirectories(file.getParent());
    Files.writeString(file, all);
  }

  private static List<String> textsOf(Path jar) throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> files = Files.list(SUPPLEMENTS)) {
      for (Path file : files.sorted().toList()) {
        String start = file.getFileName().toString().replace(".txt", "-");
        if (jar.getFileName().toString().startsWith(start)) {
          texts.add(Files.readString(file));
        }
      }
    }
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().matches(LEGAL_FILE)) {
          texts.add(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
        }
      }
    }
    if (texts.isEmpty()) {
      throw new IllegalStateException(
          jar.getFileName() + " holds no licence; put it into " + SUPPLEMENTS + "/ARTIFACT.txt");
    }
    return texts;
  }
}
