package meb.draw;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.model.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportsTest {
  private static final Network TOWNS =
      Network.of("towns", List.of(new Node("Łódź", 0, 0), new Node("北京", 10, 3)));
  private static final Picture BARE = Picture.of(BroadcastTree.bare(TOWNS));
  private static final Picture JOINED =
      Picture.of(BroadcastTree.of(TOWNS, new int[] {BroadcastTree.NONE, 0}));

  @TempDir Path folder;

  @Test
  void aGifHasItsDelaysAndLoops() throws IOException {
    assertThat(delays(animation())).containsExactly(45, 200);
    assertThat(Files.readString(animation(), ISO_8859_1)).contains("NETSCAPE2.0\3\1\0\0\0");
  }

  @Test
  void theManualsGifPlays() throws IOException {
    Path gif = Path.of("docs/images/bip.gif");
    assertThat(delays(gif)).hasSizeGreaterThan(10).allMatch(delay -> delay >= 45);
    assertThat(Files.readString(gif, ISO_8859_1)).contains("NETSCAPE2.0");
  }

  @Test
  void theFramesOfAGifShareOneViewThatHoldsEveryDisc() throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    try (ImageInputStream stream = ImageIO.createImageInputStream(animation().toFile())) {
      reader.setInput(stream);
      BufferedImage last = reader.read(1);
      int middle = last.getHeight() / 2;
      int source = Theme.LIGHT.colour(ColourRole.SOURCE).rgb();
      assertThat(List.of(reader.read(0), last))
          .allMatch(frame -> (frame.getRGB(150, middle + 1) & 0xFFFFFF) == source);
      assertThat(last.getRGB(40, middle)).isNotEqualTo(-1);
      assertThat(IntStream.range(20, last.getHeight() - 20))
          .allMatch(y -> last.getRGB(2, y) == -1 && last.getRGB(297, y) == -1);
    }
  }

  @Test
  void tikzKeepsLettersAndSaysWhatItCannotSet() {
    Path file = folder.resolve("towns.tex");
    Exports.write(JOINED, Theme.LIGHT, 100, file);
    assertThat(file)
        .content(UTF_8)
        .contains("{Łódź};", "% pdfLaTeX has no letters", "\\mebchar{北}{53}{17}");
  }

  private Path animation() {
    Path file = folder.resolve("towns.gif");
    Gif.write(List.of(new Gif.Frame(BARE, 0.45), new Gif.Frame(JOINED, 2)), Theme.LIGHT, 300, file);
    return file;
  }

  /** In hundredths of a second, from the bytes of each graphic control extension. */
  private static List<Integer> delays(Path gif) throws IOException {
    return Pattern.compile("(?s)\\x21\\xF9\\x04.(.)(.).\\x00")
        .matcher(Files.readString(gif, ISO_8859_1))
        .results()
        .map(found -> found.group(1).charAt(0) + 256 * found.group(2).charAt(0))
        .toList();
  }
}
