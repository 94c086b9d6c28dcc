import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Stores the classes that the window starts with uncompressed, since they then load faster. */
public final class Uncompress {
  /** Takes the jar and the list of classes. */
  public static void main(String[] args) throws IOException {
    Path jar = Path.of(args[0]);
    Set<String> classes = Set.copyOf(Files.readAllLines(Path.of(args[1])));
    Path packed = Files.move(jar, Path.of(jar + ".packed"), StandardCopyOption.REPLACE_EXISTING);
    try (ZipFile from = new ZipFile(packed.toFile());
        ZipOutputStream to =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
      for (ZipEntry entry : Collections.list(from.entries())) {
        ZipEntry copy = new ZipEntry(entry);
        if (classes.contains(entry.getName().replace(".class", ""))) {
          copy.setMethod(ZipEntry.STORED);
          copy.setCompressedSize(entry.getSize());
        }
        to.putNextEntry(copy);
        from.getInputStream(entry).transferTo(to);
      }
    }
    Files.delete(packed);
  }
}
