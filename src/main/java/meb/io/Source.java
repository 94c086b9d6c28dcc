package meb.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import meb.io.format.Part;
import meb.io.format.Reading;
import meb.io.format.Sheet;
import meb.io.interpret.Interpreter;
import meb.io.interpret.Outline;
import meb.io.reader.Formats;
import meb.io.text.Packing;
import meb.io.text.Text;
import meb.model.InputException;
import meb.model.Network;

/** The bytes of a file or of pasted rows, which can be read in one way and then in another. */
public final class Source {
  private final String place;
  private final String name;
  private final byte[] bytes;

  Source(String place, String name, byte[] bytes) {
    this.place = place;
    this.name = name;
    this.bytes = bytes;
  }

  public static Source pasted(String text) {
    return new Source("the pasted text", "pasted", text.getBytes(UTF_8));
  }

  /** An {@link InputException} names the place, the line and the cause. */
  public Content read(Reading reading) {
    try {
      List<Part> parts;
      if (Packing.isZip(bytes)) {
        parts = Formats.parts(bytes, reading);
      } else {
        Text text = new Text(bytes);
        if (Formats.isDocument(text)) {
          return DocumentJson.parse(text);
        }
        parts = Formats.parts(text, reading);
      }
      Interpreter interpreter = new Interpreter(reading, Inputs::bytesOf);
      Network network = interpreter.network(name, parts);
      return new Content.Unsolved(network, interpreter.notes());
    } catch (InputException e) {
      throw e.at(place);
    }
  }

  /** Its columns and first rows, if it is a table of nodes. */
  public Optional<Sheet> sheet() {
    Outline outline = Outline.of(bytes, Reading.USUAL);
    return outline.sheet().filter(unused -> outline.shape() == Outline.Shape.NODES);
  }

  /** A copy of the content, after gzip has been undone. */
  public byte[] bytes() {
    return bytes.clone();
  }
}
